package sixty.programs.update.store;

import sixty.programs.runtime.NameTable;
import sixty.programs.update.call.Options;
import sixty.programs.update.call.ScratchName;
import sixty.programs.update.library.Card;
import sixty.programs.update.library.Directive;
import sixty.programs.update.library.Directory;
import sixty.programs.update.library.Interpreter;
import sixty.programs.update.library.Parameters;
import sixty.programs.update.report.Message;
import sixty.programs.update.report.Report;

/** What every phase of a run works with. */
public record Workspace(
    Options options, Report report, Directory directory, Decks decks, WorkFile work) {

  /** Starts from the tables of an old library, or from empty ones. */
  public static Workspace of(Options options, Report report, Directory directory, NameTable old) {
    report.use(directory);
    return new Workspace(
        options, report, directory, new Decks(old), new WorkFile(ScratchName.UPDTTPL));
  }

  public int master() {
    return options.master();
  }

  public Interpreter newInterpreter() {
    return new Interpreter(directory, master());
  }

  /** Adds a name to the directory, and returns its ordinal. */
  public int addIdent(long name) {
    if (directory.size() == Directory.CAPACITY) {
      report.abort(Message.FIELD_LENGTH);
    }
    return directory.add(name);
  }

  /** The number after another; past the last there is, the run aborts. */
  public int numberAfter(int number) {
    if (number >= Card.MAX_NUMBER) {
      report.abort(Message.NUMBER_TOO_LARGE);
    }
    return number + 1;
  }

  /**
   * Starts a deck on the work file, at a DECK or COMDECK card whose name has just been read. The
   * card must be the report's subject.
   *
   * @return the deck, which is a new entry if the given one already has its cards
   */
  public int startDeck(int entry, Directive directive, Parameters parameters) {
    long name = decks.name(entry);
    int deck = decks.is(entry, Mark.PLACED) ? decks.addTwin(entry) : entry;
    if (!decks.claimName(name)) {
      report.fatalForNewLibrary(Message.DUPLICATE_DECK, name);
    }
    decks.place(deck);
    if (directive == Directive.COMDECK) {
      decks.mark(deck, Mark.COMMON);
      if (parameters.more() && parameters.name() == Decks.NOPROP) {
        decks.mark(deck, Mark.NOT_PROPAGATED);
      }
    }
    work.startDeck(deck);
    return deck;
  }
}
