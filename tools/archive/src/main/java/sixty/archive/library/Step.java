package sixty.archive.library;

import java.util.List;

/**
 * One step of a library's history.
 *
 * @param names the one correction set that it concerns, or the decks that it adds
 * @param remarks what else the library tells of it, such as the YANK cards that it brought in
 */
public record Step(Kind kind, List<String> names, List<String> remarks) {
  /** What a step does. */
  public enum Kind {
    ORIGINAL,
    CORRECTION_SET,
    /** UPDATE's ADDFILE, which belongs to no correction set. */
    ADDED_DECKS,
    /** Modify's YANK, which belongs to none either. */
    YANK
  }

  static final Step ORIGINAL = new Step(Kind.ORIGINAL, List.of(), List.of());

  public boolean isSet(String name) {
    return kind == Kind.CORRECTION_SET && names.contains(name);
  }
}
