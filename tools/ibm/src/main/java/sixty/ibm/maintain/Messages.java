package sixty.ibm.maintain;

import sixty.ibm.dataset.Host;

/** Tells the user what went wrong and where, and keeps the return code. */
final class Messages {
  private static final int WARNING = 4;
  private static final int TERMINATED = 8;

  private final Host host;
  private String place = "sixty";
  private int returnCode;

  Messages(Host host) {
    this.host = host;
  }

  /** Sets the place of the command in hand. */
  void at(String newPlace) {
    place = newPlace;
  }

  void note(String text) {
    host.tell(place + ": " + text);
  }

  void warn(String text) {
    note("warning: " + text);
    returnCode = Math.max(returnCode, WARNING);
  }

  void terminate(String text) {
    note(text + "; the job is terminated, and no file was changed");
    returnCode = TERMINATED;
  }

  int returnCode() {
    return returnCode;
  }
}
