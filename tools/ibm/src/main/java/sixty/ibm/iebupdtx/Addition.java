package sixty.ibm.iebupdtx;

import sixty.ibm.card.Card;

/** An ADD: the cards of the deck are the new master. */
final class Addition extends Level {
  private final Statement header;
  private final Numbering numbering;
  private boolean started;

  Addition(Setup setup, Image.Sink sink) {
    super(setup, sink);
    header = setup.header();
    numbering = new Numbering(run, header, "");
  }

  @Override
  void data(Card card) {
    Card result = gang.punch(card);
    if (numbering.isRenumbering()) {
      result = result.withField(numbering.field(numbering.next(0, 0)));
    } else if (header.has(Keyword.SEQID)) {
      throw header.fault(Message.INVALID_KEYWORD, "on an ADD, SEQID needs INCR or NEW1");
    }
    started = true;
    sink.put(new Image(result, tag, ""), "");
  }

  @Override
  void copied(Card card) {
    data(card);
  }

  @Override
  void detail(Statement statement) {
    Operation operation = statement.operation();
    if (operation == Operation.LOCATE) {
      report.issue(Message.IMPROPER_LOCATE, "an ADD has no old master");
    } else if (operation == Operation.SEQUENCE
        || operation == Operation.NUMBER && !statement.has(Keyword.INSERT)) {
      sequence(statement);
    } else {
      throw statement.fault(Message.DETAIL_NOT_ALLOWED, operation + " needs an old master");
    }
  }

  private void sequence(Statement statement) {
    if (statement.has(Keyword.SEQ1) && !statement.word(Keyword.SEQ1).equals("ALL")) {
      report.issue(Message.INCORRECT_SEQ1, "under ADD, SEQ1=ALL is assumed");
    }
    if (started && !numbering.isRenumbering()) {
      report.issue(Message.CANNOT_RENUMBER, "under ADD, numbering must start before the data");
    } else {
      numbering.renumber(statement, Statement.END);
    }
  }

  @Override
  void before(Statement statement) {}

  @Override
  void countMacroCard() {}

  @Override
  void finish() {}
}
