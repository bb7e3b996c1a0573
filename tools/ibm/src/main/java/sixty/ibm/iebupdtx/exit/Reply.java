package sixty.ibm.iebupdtx.exit;

/**
 * What an exit wants done.
 *
 * @param text up to 72 columns for a new card, or the reason to stop
 */
public record Reply(Action action, String text) {
  /** The return codes 0, 4, 8, 12 and 16 of an exit in assembler language. */
  public enum Action {
    KEEP,
    DELETE,
    REPLACE,
    INSERT,
    STOP
  }

  public static Reply keep() {
    return new Reply(Action.KEEP, "");
  }

  public static Reply delete() {
    return new Reply(Action.DELETE, "");
  }

  public static Reply replace(String text) {
    return new Reply(Action.REPLACE, text);
  }

  /** Puts a card before this one, for which the exit is then called again. Not for global exits. */
  public static Reply insert(String text) {
    return new Reply(Action.INSERT, text);
  }

  /** Fails the update of this member with severity 8. */
  public static Reply stop(String reason) {
    return new Reply(Action.STOP, reason);
  }
}
