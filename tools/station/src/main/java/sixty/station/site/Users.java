package sixty.station.site;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import sixty.os.Abort;
import sixty.station.config.PasswordHash;

/**
 * Checks passwords. Tries at one name from one address take turns, and each wrong one makes the
 * next wait longer, so guessing on many connections is no faster and locks out nobody elsewhere.
 */
public final class Users {
  private static final long FIRST_DELAY_MILLIS = 1000;
  private static final int MOST_DOUBLINGS = 4;
  private static final int MOST_WAITING = 8;
  private static final long MEMORY_MILLIS = TimeUnit.MINUTES.toMillis(15);

  private static final class Turnstile {
    int waiting;
    int failures;
    boolean busy;
    long opensAt = Threads.now();
  }

  private final Map<String, PasswordHash> hashes;
  private final Log log;
  private final Map<String, Turnstile> turnstiles = new HashMap<>();

  Users(Map<String, PasswordHash> hashes, Log log) {
    this.hashes = hashes;
    this.log = log;
  }

  public boolean needPasswords() {
    return !hashes.isEmpty();
  }

  /**
   * Whether the password is the user's. The answer "no" takes a second or more.
   *
   * @param source where the try comes from: an address, or a device of the station
   * @throws Abort if too many tries are waiting already
   */
  public boolean admits(String source, String user, String password, Waiter waiter) {
    PasswordHash hash = hashes.get(user);
    // An unknown name may be a password in the wrong place, so it is shown nowhere.
    String who = (hash == null ? "an unknown user" : user) + " from " + source;
    Turnstile turnstile = join(user + " " + source);
    try {
      waiter.until("A PASSWORD CHECK", () -> enter(turnstile));
      boolean right = false;
      long opensAt;
      try {
        right = (hash == null ? hashes.values().iterator().next().decoy() : hash).matches(password);
      } finally {
        opensAt = leave(turnstile, right);
      }
      if (!right) {
        log.notice("", "wrong password for " + who);
        waiter.until("A PASSWORD CHECK", () -> Threads.now() >= opensAt);
      }
      return right;
    } finally {
      synchronized (this) {
        turnstile.waiting--;
      }
    }
  }

  private synchronized Turnstile join(String key) {
    turnstiles
        .values()
        .removeIf(old -> old.waiting == 0 && Threads.now() - old.opensAt > MEMORY_MILLIS);
    Turnstile turnstile = turnstiles.computeIfAbsent(key, unused -> new Turnstile());
    if (turnstile.failures > 0 && turnstile.waiting >= MOST_WAITING) {
      throw Abort.fatal("TOO MANY WRONG PASSWORDS: TRY AGAIN LATER");
    }
    turnstile.waiting++;
    return turnstile;
  }

  private synchronized boolean enter(Turnstile turnstile) {
    if (turnstile.busy || Threads.now() < turnstile.opensAt) {
      return false;
    }
    turnstile.busy = true;
    return true;
  }

  private synchronized long leave(Turnstile turnstile, boolean right) {
    long delay = right ? 0 : FIRST_DELAY_MILLIS << Math.min(turnstile.failures, MOST_DOUBLINGS);
    turnstile.failures = right ? 0 : turnstile.failures + 1;
    turnstile.opensAt = Threads.now() + delay;
    turnstile.busy = false;
    return turnstile.opensAt;
  }
}
