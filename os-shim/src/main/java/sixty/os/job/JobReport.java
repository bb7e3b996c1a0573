package sixty.os.job;

import java.util.List;
import sixty.os.control.Dayfile;

/**
 * What a job did.
 *
 * @param hostFailure whether it met a host file that could not be used
 * @param files the local files that it had at its end
 */
public record JobReport(
    String name,
    String user,
    boolean aborted,
    boolean hostFailure,
    List<Step> steps,
    List<Dayfile.Entry> dayfile,
    List<FileState> files,
    long cpuInstructions,
    long ppInstructions) {

  /** How a step ended. */
  public enum Outcome {
    NORMAL,
    ABORTED,
    SKIPPED
  }

  /** A statement that was run, without its passwords. */
  public record Step(String statement, Outcome outcome, long cpuInstructions) {}

  /**
   * A local file.
   *
   * @param device two letters: DI for disk, NT for tape, TT for a teletype
   * @param prus its length, if it is on disk
   */
  public record FileState(String name, String device, int prus) {}

  /** The exit status of {@code sixty run} for this job alone. */
  public int status() {
    if (!aborted) {
      return 0;
    }
    return hostFailure ? 2 : 1;
  }
}
