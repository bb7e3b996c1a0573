package sixty.cli.archive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sixty.archive.modset.Modset;

/** {@code sixty modset}. */
@Command(
    description =
        "Print the correction set that turns a library's decks into the files of a folder.",
    sortOptions = false,
    footer = {
      "",
      "A deck without a file is removed, and a file without a deck is added.",
      "",
      "Example:",
      "  sixty modset old.tap src --ident FIX8 > fix8",
      "  sixty update N --in OLDPL=old.tap --out NEWPL=new.tap < fix8"
    })
public final class ModsetCommand extends ArchiveCommand {
  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "Files from 'sixty extract' or 'sixty to-git', edited.")
  private String folder = "";

  @Option(
      names = "--ident",
      paramLabel = "NAME",
      required = true,
      description = "The name of the correction set.")
  private String ident = "";

  @Option(
      names = "--deck",
      paramLabel = "NAME",
      split = ",",
      description = "Compare only these decks.")
  private List<String> decks = new ArrayList<>();

  @Option(
      names = "--common",
      paramLabel = "NAME",
      split = ",",
      description = "These new decks are common decks, even if no deck calls them.")
  private List<String> common = new ArrayList<>();

  @Option(names = "--library", paramLabel = "N", description = LIBRARY_HELP)
  private @Nullable Integer number;

  @Option(
      names = "--ascii",
      description = "An UPDATE library, or a new Modify deck, is 6/12 display code.")
  private boolean ascii;

  @Override
  int run(Console console) {
    var options = new Modset.Options(upper(ident), number, upper(decks), upper(common), ascii);
    String set =
        Modset.of(readTape(console), console.path(folder), options, console::note, console.meter());
    console.out().print(set);
    return 0;
  }
}
