package sixty.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The largest run that MODIFY promises, or a part of it: 2,000,000 lines in 5,000 decks, and 10,000
 * sets that each put 20 lines in the place of ten.
 */
final class ModifyLimits {
  private static final int DECK_LINES = 400;
  private static final int OLD_LINES = 10;
  private static final int NEW_LINES = 20;

  /** The first line that each of a deck's sets deletes, in falling order. */
  private static final List<Integer> PLACES = List.of(300, 10);

  private static final String JOB =
      """
      LIMITS,T0.
      MODIFY(P=0,N=OPL,C=0,F,LO=E,Z)/*CREATE SOURCE
      MODIFY(I=FIXES,N,F,LO=E)
      """;
  private static final String COMMAND =
      "run job.txt --in SOURCE=source.txt --in FIXES=fixes.txt --out COMPILE=compile.txt";

  private final Path folder;
  private final int decks;

  ModifyLimits(Path folder, int divisor) throws IOException {
    this.folder = Files.createDirectories(folder);
    decks = 5000 / divisor;
    Files.writeString(folder.resolve("job.txt"), JOB);
    try (Writer source = Files.newBufferedWriter(folder.resolve("source.txt"))) {
      for (int deck = 0; deck < decks; deck++) {
        source.write(
            "D" + deck + "\n" + String.join("\n", Cards.of(deck, DECK_LINES)) + "\n~eor\n");
      }
    }
    try (Writer fixes = Files.newBufferedWriter(folder.resolve("fixes.txt"))) {
      for (int set = 0; set < decks * PLACES.size(); set++) {
        int first = PLACES.get(set / decks);
        fixes.write("*IDENT F" + set + "\n*DECK D" + set % decks + "\n");
        fixes.write("*DELETE " + first + "," + (first + OLD_LINES - 1) + "\n");
        fixes.write(String.join("\n", inserted(set % decks)) + "\n");
      }
    }
  }

  private static List<String> inserted(int deck) {
    return Cards.of(-1 - deck, NEW_LINES);
  }

  /** Creates the library, modifies it, and checks the compile file. */
  double seconds() throws IOException, InterruptedException {
    double seconds = new Shell(folder).sixty(COMMAND).seconds();
    Workload.check(folder.resolve("compile.txt"), decks, ModifyLimits::modified);
    return seconds;
  }

  private static List<String> modified(int deck) {
    List<String> lines = Cards.of(deck, DECK_LINES);
    for (int first : PLACES) {
      lines.subList(first - 1, first - 1 + OLD_LINES).clear();
      lines.addAll(first - 1, inserted(deck));
    }
    return lines;
  }
}
