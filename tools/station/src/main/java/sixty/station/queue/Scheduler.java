package sixty.station.queue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import sixty.station.site.Threads;

/**
 * Gives each deck a core and a thread, first come first served. A job that waits lends its core
 * out.
 */
final class Scheduler {
  /** Each job that waits keeps a machine on the heap, so beyond these no further deck starts. */
  private static final int MOST_SLEEPERS = 100;

  /** What is done with a deck. */
  @FunctionalInterface
  interface Work {
    void run(Ticket ticket, Consumer<Runnable> sleeper);
  }

  private final int cores;
  private final Work work;
  private final Deque<Ticket> queue = new ArrayDeque<>();
  private int started;
  private int awake;
  private int waking;
  private boolean open;

  Scheduler(int cores, Work work) {
    this.cores = cores;
    this.work = work;
  }

  synchronized void add(Ticket ticket) {
    queue.add(ticket);
    dispatch();
  }

  /** Says whether decks may start. */
  synchronized void setOpen(boolean isOpen) {
    open = isOpen;
    dispatch();
  }

  synchronized boolean isOpen() {
    return open;
  }

  /** Starts a killed deck ahead of its turn, since it will run no statement. */
  synchronized void hurry(Ticket ticket) {
    if (open && queue.remove(ticket)) {
      start(ticket);
    }
  }

  /** Waits for a while, or until no deck runs. */
  synchronized void awaitIdle(long millis) {
    Threads.awaitUntil(this, millis, () -> started == 0);
  }

  private void dispatch() {
    while (open && !queue.isEmpty() && awake + waking < cores && started < cores + MOST_SLEEPERS) {
      start(queue.remove());
    }
    notifyAll();
  }

  private void start(Ticket ticket) {
    started++;
    awake++;
    ticket.setState(Ticket.State.RUNNING);
    Threads.start(
        ticket.id(),
        () -> {
          try {
            work.run(ticket, wait -> sleep(ticket, wait));
          } finally {
            synchronized (this) {
              started--;
              awake--;
              dispatch();
            }
          }
        });
  }

  private void sleep(Ticket ticket, Runnable wait) {
    synchronized (this) {
      awake--;
      dispatch();
    }
    try {
      wait.run();
    } finally {
      wake(ticket);
    }
  }

  /** A job that has begun goes before the queue, and one that is killed needs no core to end. */
  private synchronized void wake(Ticket ticket) {
    waking++;
    while (awake >= cores && !ticket.isKilled()) {
      Threads.await(this, 100);
    }
    waking--;
    awake++;
  }
}
