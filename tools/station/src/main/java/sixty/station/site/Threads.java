package sixty.station.site;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The station's threads. None of them keeps the process alive. */
public final class Threads {
  private Threads() {}

  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, "sixty-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** The time in milliseconds, on a clock that is never set. */
  public static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  /** Waits on a monitor that the caller holds, and that it will look at again. */
  @SuppressWarnings("WaitNotInLoop")
  public static void await(Object monitor, long millis) {
    try {
      monitor.wait(Math.max(1, millis));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("a thread of the station was interrupted", e);
    }
  }

  /** Waits on a monitor that the caller holds until something is so; false if time ran out. */
  public static boolean awaitUntil(Object monitor, long millis, BooleanSupplier done) {
    long deadline = now() + millis;
    while (!done.getAsBoolean()) {
      long left = deadline - now();
      if (left <= 0) {
        return false;
      }
      await(monitor, left);
    }
    return true;
  }
}
