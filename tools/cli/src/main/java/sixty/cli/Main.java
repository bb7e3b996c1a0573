package sixty.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import sixty.emulator.host.HostFileException;

/** The entry point: picks the subcommand and turns every failure into a message and a status. */
public final class Main {
  /** The exit status for a wrong call or an unusable host file. */
  public static final int UNUSABLE = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(new Streams(System.in, System.out, System.err, Path.of("")), args));
  }

  /** Runs one call of {@code sixty} and returns its exit status. */
  public static int run(Streams streams, String... args) {
    try {
      return dispatch(streams, args);
    } catch (ParameterException e) {
      streams.err().println("sixty: " + e.getMessage());
      streams.err().println("Try '" + e.getCommandLine().getCommandName() + " --help'.");
    } catch (HostFileException e) {
      streams.err().println("sixty: " + e.getMessage());
    } catch (UncheckedIOException e) {
      streams.err().println("sixty: " + e.getMessage());
    }
    return UNUSABLE;
  }

  private static int dispatch(Streams streams, String[] args) {
    if (args.length == 0 || !Subcommands.names().contains(args[0])) {
      streams.err().println("sixty: give one of the commands " + Subcommands.names());
      return UNUSABLE;
    }
    Subcommand command = Subcommands.create(args[0]);
    CommandLine line = new CommandLine(command).setCommandName("sixty " + args[0]);
    line.setExpandAtFiles(false);
    line.setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8));
    if (CommandLine.printHelpIfRequested(
        line.parseArgs(Arrays.copyOfRange(args, 1, args.length)))) {
      return 0;
    }
    return command.run(streams);
  }
}
