package sixty.ibm.maintain;

/** The end of a job that cannot go on. The message names the cause. */
final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  Abort(String message) {
    super(message, null, false, false);
  }
}
