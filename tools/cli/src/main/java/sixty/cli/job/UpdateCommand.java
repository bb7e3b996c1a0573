package sixty.cli.job;

import picocli.CommandLine.Command;

/** {@code sixty update}. */
@Command(
    description = "Run UPDATE as a job of one statement. Its INPUT is standard input.",
    footer = {
      "",
      "Examples:",
      "  sixty update N --out NEWPL=lib.tap < source.txt",
      "  sixty update F --in OLDPL=lib.tap --out COMPILE=prog.f < fixes.txt"
    })
public final class UpdateCommand extends ProgramCommand {
  public UpdateCommand() {
    super("UPDATE");
  }
}
