package sixty.programs.update.correct;

import sixty.emulator.word.Field;
import sixty.programs.update.call.Mode;
import sixty.programs.update.library.Card;
import sixty.programs.update.library.Directive;
import sixty.programs.update.library.Flags;
import sixty.programs.update.library.HistoryByte;
import sixty.programs.update.library.Interpreter;
import sixty.programs.update.library.Layout;
import sixty.programs.update.library.Parameters;
import sixty.programs.update.report.Message;
import sixty.programs.update.report.Report;
import sixty.programs.update.store.Decks;
import sixty.programs.update.store.Mark;
import sixty.programs.update.store.Workspace;

/** Writes the corrected cards to the work file, deck by deck, and lists what has changed. */
final class Placement {
  private static final Field USED = Field.bit(0);

  private final Workspace space;
  private final Report report;
  private final Decks decks;
  private final Interpreter interpreter;
  private final boolean editing;
  private final Flags usage = new Flags();
  private int deck = Decks.YANK_DECK;
  private boolean edited;

  /** While a deck is resequenced: its ordinal and its last number. */
  private int newOrdinal;

  private int newNumber;

  Placement(Workspace space) {
    this.space = space;
    report = space.report();
    decks = space.decks();
    interpreter = space.newInterpreter();
    editing = space.options().has(Mode.EDIT);
  }

  /** The deck that is being written. */
  int deck() {
    return deck;
  }

  /** Whether any card on the work file has a history byte of a set. Known only under E. */
  boolean isUsed(int ordinal) {
    return usage.has(ordinal, USED);
  }

  /** The name on a DECK or COMDECK card. */
  long deckName(Card card) {
    return interpreter.parameters(card).name();
  }

  /** Leaves a card out for good. */
  void drop(Card card, int home, boolean wasActive, boolean deckCard) {
    report.change(decks.name(home), card, wasActive ? "P ACTIVE" : "P");
    if (wasActive) {
      decks.mark(deck, Mark.CHANGED);
      if (deckCard) {
        report.structureChanged();
      }
    }
  }

  /** Starts a deck at a live DECK or COMDECK card, which may be the first of its home. */
  void startDeck(Card card, Directive directive, int home) {
    report.about(card, decks.name(home));
    Parameters parameters = interpreter.parameters(card);
    long name = parameters.name();
    if (name == 0 || name == Layout.YANK_DECK || parameters.isTooLong()) {
      report.fatal(name == 0 ? Message.NO_DECK_NAME : Message.NOT_A_DECK, name);
      return;
    }
    closeYankDeck();
    int entry = decks.name(home) == name ? home : decks.findOrAdd(name);
    deck = space.startDeck(entry, directive, parameters);
    if (!card.isActive()) {
      decks.mark(deck, Mark.YANKED);
    }
    boolean resequenced = decks.is(deck, Mark.RESEQUENCED) && card.isActive();
    newOrdinal = resequenced ? Math.max(space.directory().ordinalOf(name), 0) : 0;
    newNumber = 0;
  }

  /**
   * Writes a card whose status is settled, unless resequencing or editing purges it.
   *
   * @return whether it was written under its own identifier
   */
  boolean put(Card card, Directive directive, Origin origin, int home, boolean wasActive) {
    if (editing && deck == Decks.YANK_DECK && !belongsInYankDeck(card)) {
      edited = true;
      report.change(Layout.YANK_DECK, card, wasActive ? "P ACTIVE" : "P");
      return false;
    }
    listChange(card, origin, home, wasActive);
    if (newOrdinal != 0 && !resequence(card)) {
      return false;
    }
    if (directive.isForCompileFile()) {
      decks.mark(deck, Mark.DIRECTIVES);
    }
    for (int i = 0; editing && i < card.historyLength(); i++) {
      usage.set(HistoryByte.ORDINAL.getInt(card.history(i)), USED);
    }
    card.write(space.work().file());
    return newOrdinal == 0;
  }

  private boolean belongsInYankDeck(Card card) {
    return Directive.of(card, space.master()).belongsInYankDeck();
  }

  private void listChange(Card card, Origin origin, int home, boolean wasActive) {
    boolean active = card.isActive();
    if (origin == Origin.INSERTED) {
      report.change(decks.name(deck), card, "I");
    }
    if (origin == Origin.OLD ? active != wasActive : !active) {
      report.change(decks.name(deck), card, active ? "A" : "D");
    }
    if (active != wasActive) {
      decks.mark(deck, Mark.CHANGED);
    } else if (active && home != deck) {
      decks.mark(deck, Mark.CHANGED);
      decks.mark(home, Mark.CHANGED);
    }
  }

  private boolean resequence(Card card) {
    decks.mark(deck, Mark.CHANGED);
    if (card.isActive()) {
      newNumber = space.numberAfter(newNumber);
      card.introduce(newOrdinal, newNumber);
    }
    report.change(decks.name(deck), card, card.isActive() ? "SEQ" : "P");
    return card.isActive();
  }

  /** Says what E has taken out of YANK$$$, if anything. */
  void closeYankDeck() {
    if (edited) {
      edited = false;
      report.banner(report.say().of(Message.PURGED_FROM_YANK_DECK.text()));
    }
  }
}
