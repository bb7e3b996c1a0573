package sixty.station.queue;

import sixty.emulator.host.HostFileException;

/** A deck that the station does not take. The message is for its sender. */
public final class Refusal extends HostFileException {
  private static final long serialVersionUID = 1;

  private final boolean passing;

  private Refusal(String message, boolean passing) {
    super(message);
    this.passing = passing;
  }

  /** The deck itself is at fault. */
  public static Refusal ofDeck(String message) {
    return new Refusal(message, false);
  }

  /** The station is, and may take the same deck later. */
  static Refusal forNow(String message) {
    return new Refusal(message, true);
  }

  public static Refusal tooLong(String name, int limit) {
    return ofDeck(name + ": a deck may have " + limit + " bytes");
  }

  public boolean isPassing() {
    return passing;
  }
}
