package sixty.archive.library;

import java.util.List;
import java.util.Map;

/** A library of either language, read whole. It is for one thread. */
public sealed interface ProgramLibrary permits UpdateLibrary, SalvagedLibrary, ModifyLibrary {
  /** The history, which starts with the original text. */
  List<Step> steps();

  /**
   * The decks as they stood after a step. A deck is the very same object as at the last call if
   * nothing that bears on it differs.
   */
  List<Deck> decksAfter(int step);

  /** The decks as they stand now. */
  default List<Deck> decks() {
    return decksAfter(steps().size() - 1);
  }

  Census census();

  /** What could not be read, each with its place. */
  List<String> damage();

  /** Where the history is not certain. */
  List<String> doubts();

  /** The calls among a deck's lines, by the index of the line. */
  Map<Integer, Call> calls(List<String> lines);

  /** What the compile file has to the right of a card's text. */
  String sequenceField(Card card);
}
