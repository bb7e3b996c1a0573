package sixty.os.control;

/**
 * The most that one job may use, whatever it asks for.
 *
 * @param seconds host CPU seconds; 0 leaves the limit to the job
 * @param printBytes characters of printout
 * @param diskPrus PRUs of 64 words in all local files together, and as many each in the permanent
 *     files that the job stores and on the reels that it writes
 */
public record Limits(long seconds, long printBytes, long diskPrus) {
  /** For a job run by the host's own user: 8 GB of words, far more than a room of 844 drives. */
  public static final Limits LOCAL = new Limits(0, Long.MAX_VALUE, 1L << 24);
}
