package sixty.cli.job;

import picocli.CommandLine.Command;

/** {@code sixty modify}. */
@Command(
    description = "Run MODIFY as a job of one statement. Its INPUT is standard input.",
    footer = {
      "",
      "Examples:",
      "  sixty modify F --in OPL=opl.tap --out COMPILE=prog.txt < mods.txt",
      "  sixty modify N,F --in OPL=opl.tap --out NPL=new.tap < mods.txt"
    })
public final class ModifyCommand extends ProgramCommand {
  public ModifyCommand() {
    super("MODIFY");
  }
}
