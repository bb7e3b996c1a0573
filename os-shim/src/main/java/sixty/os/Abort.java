package sixty.os;

import java.util.List;

/** Ends a job step in error. The message goes to the dayfile, so it names cause and place. */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean fatal;

  /** An error after which the job goes on at its EXIT statement. Each line is a dayfile line. */
  public Abort(String message) {
    this(message, false);
  }

  private Abort(String message, boolean fatal) {
    super(message, null, false, false);
    this.fatal = fatal;
  }

  /** An error that ends the whole job, whatever its EXIT and NOEXIT statements say. */
  public static Abort fatal(String message) {
    return new Abort(message, true);
  }

  public boolean isFatal() {
    return fatal;
  }

  public List<String> lines() {
    return String.valueOf(getMessage()).lines().toList();
  }
}
