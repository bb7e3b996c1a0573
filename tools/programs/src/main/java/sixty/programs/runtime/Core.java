package sixty.programs.runtime;

import sixty.programs.nos.CommunicationArea;

/**
 * The field length by address, for the words that the system reads and writes too. The compiler
 * replaces each method with machine instructions; the bodies here serve runs on the JVM.
 */
public final class Core {
  /** What stands in for the machine when a program runs on the JVM. */
  public interface Host {
    long read(int address);

    void write(int address, long word);

    /** Reserves zeroed words of the field length and returns the address of the first. */
    int allocate(int words);

    /** Serves the request in RA+1. For END and ABT it does not return. */
    void serveRequest();
  }

  private static final ThreadLocal<Host> HOST = new ThreadLocal<>();

  private Core() {}

  /** Runs a program's classes on this thread of the JVM. */
  public static void runOn(Host host, Runnable program) {
    HOST.set(host);
    try {
      program.run();
    } finally {
      HOST.remove();
    }
  }

  public static long read(int address) {
    return HOST.get().read(address);
  }

  public static void write(int address, long word) {
    HOST.get().write(address, word);
  }

  /** Reserves zeroed words, for good, and returns the address of the first. */
  public static int allocate(int words) {
    return HOST.get().allocate(words);
  }

  /** Stores a request in RA+1 and waits until the system has taken it. */
  public static void request(long word) {
    write(CommunicationArea.REQUEST, word);
    HOST.get().serveRequest();
  }
}
