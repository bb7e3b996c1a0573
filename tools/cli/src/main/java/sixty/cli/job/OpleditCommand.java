package sixty.cli.job;

import picocli.CommandLine.Command;

/** {@code sixty opledit}. */
@Command(
    description = "Run OPLEDIT as a job of one statement. Its INPUT is standard input.",
    footer = {
      "",
      "Examples:",
      "  sixty opledit N --in OPL=opl.tap --out NPL=new.tap < directives.txt"
    })
public final class OpleditCommand extends ProgramCommand {
  public OpleditCommand() {
    super("OPLEDIT");
  }
}
