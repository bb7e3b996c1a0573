package sixty.os.control;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import sixty.os.Abort;

/**
 * Holds a job to its time limit, in host CPU seconds. Asking the JVM for CPU time costs more than a
 * small job does, so the first moment of each step is charged by the wall clock.
 */
public final class Timer {
  public static final long DEFAULT_SECONDS = 600;

  /** What the statements after EXIT get, once, when the limit is reached. */
  private static final long GRACE_SECONDS = 2;

  private static final long LONGEST_MOMENT = TimeUnit.SECONDS.toNanos(2);

  private final long siteSeconds;
  private long seconds;
  private boolean expired;
  private long used;

  private long stepStart = System.nanoTime();
  private boolean measuring;
  private long lastReading;

  Timer(long siteSeconds) {
    this.siteSeconds = siteSeconds;
    setLimit(DEFAULT_SECONDS);
  }

  /** Sets the limit for the whole job, within the site's. Zero asks for none. */
  public void setLimit(long wanted) {
    boolean capped = siteSeconds > 0 && (wanted == 0 || wanted > siteSeconds);
    seconds = capped ? siteSeconds : wanted;
  }

  /** The limit in seconds, or zero. */
  public long limit() {
    return seconds;
  }

  public boolean hasExpired() {
    return expired;
  }

  /** Forgets the time used. At a teletype the limit is for each statement. */
  public void reset() {
    used = 0;
    expired = false;
  }

  /** Starts to charge the calling thread's time. */
  public void startStep() {
    stepStart = System.nanoTime();
    measuring = false;
  }

  public void endStep() {
    used +=
        measuring ? threadTime() - lastReading : Math.min(System.nanoTime() - stepStart, moment());
    startStep();
  }

  void check() {
    if (seconds == 0) {
      return;
    }
    long now = System.nanoTime();
    if (now - stepStart > (measuring ? moment() / 16 : moment())) {
      long reading = threadTime();
      used += measuring ? reading - lastReading : moment();
      lastReading = reading;
      measuring = true;
      stepStart = now;
    }
    if (used >= TimeUnit.SECONDS.toNanos(expired ? seconds + GRACE_SECONDS : seconds)) {
      String message =
          "TIME LIMIT: THE JOB MAY USE " + seconds + " CPU SECOND" + (seconds == 1 ? "" : "S");
      boolean again = expired;
      expired = true;
      throw again ? Abort.fatal(message) : new Abort(message);
    }
  }

  private long moment() {
    return Math.min(LONGEST_MOMENT, TimeUnit.SECONDS.toNanos(seconds) / 16);
  }

  private static long threadTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
