package sixty.station.queue;

/**
 * Where a deck comes from, which decides where its printout goes.
 *
 * @param source the sender's address, or the name of the deck's file
 * @param user the user who is known to have sent it, or nothing
 */
public record Origin(Device device, String source, String user) {
  /** The names are stored in the spool. */
  public enum Device {
    READER,
    HOPPER,
    CONSOLE,
    TELETYPE
  }

  boolean isFile() {
    return device == Device.HOPPER || device == Device.CONSOLE;
  }
}
