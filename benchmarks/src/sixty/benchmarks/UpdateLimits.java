package sixty.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The largest run that UPDATE promises, or a part of it: 2,000,000 cards in 5,000 decks, one of
 * them of 131,071 cards, and 5,000 sets whose 10,000 corrections insert 200,000 cards.
 */
final class UpdateLimits {
  private static final int NEW_CARDS = 20;
  private static final String JOB =
      "run job.txt --in SOURCE=source.txt --in FIXES=fixes.txt --out COMPILE=compile.txt";

  private final Path folder;
  private final int decks;
  private final int longDeck;
  private final int otherDecks;

  UpdateLimits(Path folder, int divisor) throws IOException {
    this.folder = Files.createDirectories(folder);
    decks = 5000 / divisor;
    longDeck = 131_071 / divisor;
    otherDecks = (2_000_000 / divisor - longDeck) / (decks - 1) + 1;
    Files.writeString(
        folder.resolve("job.txt"),
        "LIMITS,T0.\nUPDATE(I=SOURCE,N=OLDPL,C=0,L=1)\nUPDATE(I=FIXES,N,W,F,L=1)\n");
    try (Writer source = Files.newBufferedWriter(folder.resolve("source.txt"));
        Writer fixes = Files.newBufferedWriter(folder.resolve("fixes.txt"))) {
      for (int deck = 0; deck < decks; deck++) {
        String inserted = String.join("\n", inserted(deck));
        source.write("*DECK D" + deck + "\n" + String.join("\n", original(deck)) + "\n");
        fixes.write("*IDENT F" + deck + "\n*DELETE D" + deck + ".100,109\n" + inserted + "\n");
        fixes.write("*DELETE 10,19\n" + inserted + "\n");
      }
    }
  }

  private List<String> original(int deck) {
    return Cards.of(deck, (deck == 0 ? longDeck : otherDecks) - 1);
  }

  private static List<String> inserted(int deck) {
    return Cards.of(-1 - deck, NEW_CARDS);
  }

  /** Creates the library, corrects it, and checks the compile file. */
  double seconds() throws IOException, InterruptedException {
    double seconds = new Shell(folder).sixty(JOB).seconds();
    Workload.check(folder.resolve("compile.txt"), decks, this::corrected);
    return seconds;
  }

  private List<String> corrected(int deck) {
    List<String> cards = original(deck);
    for (int number : new int[] {100, 10}) {
      cards.subList(number - 2, number + 8).clear();
      cards.addAll(number - 2, inserted(deck));
    }
    return cards;
  }
}
