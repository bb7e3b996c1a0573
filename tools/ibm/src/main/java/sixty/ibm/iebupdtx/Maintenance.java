package sixty.ibm.iebupdtx;

import sixty.ibm.card.Card;
import sixty.ibm.card.Deck;
import sixty.ibm.dataset.Library;

/** The major statements that look after the members of a library. */
final class Maintenance {
  private final Run run;
  private final Report report;

  Maintenance(Run run) {
    this.run = run;
    this.report = run.report();
  }

  void list(Statement statement) {
    Deck cards = Versions.read(run, statement);
    for (Card card : cards) {
      report.line(" ".repeat(Report.TAG_WIDTH) + card.image());
    }
    report.line(statement.name(Keyword.NAME) + " LISTED, " + cards.size() + " CARD(S)");
  }

  void scratch(Statement statement) {
    String name = statement.name(Keyword.NAME);
    int version = Versions.operand(statement);
    Library library = Destination.library(run);
    String member = library.has(name) ? new Versions(library).memberFor(name, version) : name;
    if (library.has(member)) {
      library.scratch(member);
      report.line(member + " SCRATCHED FROM " + library.location());
    } else {
      report.issue(Message.NOT_DELETED, library.location() + " has no " + member);
    }
  }

  void rename(Statement statement) {
    Library library = libraryForNewName(statement, Message.NO_SUCH_MEMBER);
    library.rename(statement.name(Keyword.NAME), statement.name(Keyword.NEWNAME));
  }

  void makeAlias(Statement statement) {
    Library library = libraryForNewName(statement, Message.NO_BASE_MEMBER);
    String name = statement.name(Keyword.NAME);
    if (library.aliasesOf(name).size() >= Level.MOST_ALIASES) {
      report.issue(Message.EXCESSIVE_ALIASES, name + " has 16 already");
    } else {
      library.alias(statement.name(Keyword.NEWNAME), name);
    }
  }

  private Library libraryForNewName(Statement statement, Message ifAbsent) {
    String name = statement.name(Keyword.NAME);
    String newName = statement.name(Keyword.NEWNAME);
    Library library = Destination.library(run);
    if (run.parm().has(Parm.Flag.CHAIN)) {
      throw statement.fault(Message.NOT_WITH_CHAINING, statement.operation() + " needs NOCHAIN");
    } else if (!library.has(name)) {
      throw statement.fault(ifAbsent, library.location() + " has no " + name);
    } else if (library.has(newName)) {
      throw statement.fault(Message.NEW_NAME_EXISTS, library.location() + " has " + newName);
    }
    return library;
  }

  void makeCurrent(Statement statement) {
    String name = statement.name(Keyword.NAME);
    int version = Versions.operand(statement);
    Library library = Destination.library(run);
    if (!run.parm().has(Parm.Flag.CHAIN)) {
      throw statement.fault(Message.ONLY_WHEN_CHAINING, "CURRENT needs the option CHAIN");
    } else if (version == Statement.NONE) {
      throw statement.fault(Message.VERSION_REQUIRED, "CURRENT needs a version");
    } else if (!library.has(name)) {
      throw statement.fault(Message.NO_SUCH_MEMBER, library.location() + " has no " + name);
    }
    new Versions(library).makeCurrent(name, version, report);
  }
}
