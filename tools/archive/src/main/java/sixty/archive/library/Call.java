package sixty.archive.library;

/** A card that calls common decks. */
public record Call(Kind kind, String name) {
  /** Which decks are called. */
  public enum Kind {
    ALWAYS,
    /** The deck, unless it has been called already. */
    ONCE,
    /** Every common deck whose name starts with the name. */
    ALL,
    /** The deck, or none, as the run's DEFINE directives say. */
    CONDITIONAL
  }

  public boolean reaches(String deck) {
    return kind == Kind.ALL ? deck.startsWith(name) : deck.equals(name);
  }
}
