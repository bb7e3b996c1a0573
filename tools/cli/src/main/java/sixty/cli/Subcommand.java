package sixty.cli;

/** A subcommand: a picocli command with a public constructor that takes nothing. */
public interface Subcommand {
  /** Does the work and returns the exit status. */
  int run(Streams streams);
}
