package sixty.station.site;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A way to wait that holds no core, and that a kill or a break ends with an {@link sixty.os.Abort}.
 */
@FunctionalInterface
public interface Waiter {
  /**
   * Returns once something is so.
   *
   * @param what what the operator is told that the wait is for
   */
  void until(String what, BooleanSupplier done);

  /** Looks ten times a second, and between looks runs a check that may throw. */
  static void poll(BooleanSupplier done, Runnable check) {
    while (!done.getAsBoolean()) {
      check.run();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
  }
}
