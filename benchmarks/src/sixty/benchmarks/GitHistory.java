package sixty.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import sixty.benchmarks.Workload.Program;

/** Times to-git, with a heap of 1 GB, on a million cards and a thousand correction sets. */
final class GitHistory {
  private static final int DECKS = 500;
  private static final int CARDS_IN_DECK = 2000;
  private static final int SETS = 1000;
  private static final int DECKS_IN_SET = 10;

  private final Program program;
  private final boolean update;
  private final Shell shell;

  /** What each deck must hold in the end. Corrections replace cards one for one. */
  private final List<List<String>> decks = new ArrayList<>();

  /** Has the program itself make the library. */
  GitHistory(Program program, Path folder) throws IOException, InterruptedException {
    this.program = program;
    update = program == Program.UPDATE;
    shell = new Shell(Files.createDirectories(folder));
    writeSource();
    writeSets();
    if (update) {
      shell.sixty("update I=SOURCE,N,C=0,L=0 --in SOURCE=source --out NEWPL=old.tap");
      shell.sixty("update I=SETS,N,C=0,L=0 --in SETS=sets --in OLDPL=old.tap --out NEWPL=new.tap");
    } else {
      Files.writeString(folder.resolve("create"), "*CREATE SRC\n");
      shell.sixty("modify I=DIR,P=0,N,F,C=0,L=0 --in DIR=create --in SRC=source --out NPL=old.tap");
      shell.sixty("modify I=SETS,N,F,C=0,L=0 --in SETS=sets --in OPL=old.tap --out NPL=new.tap");
    }
  }

  private void writeSource() throws IOException {
    try (Writer source = Files.newBufferedWriter(shell.folder().resolve("source"))) {
      for (int deck = 0; deck < DECKS; deck++) {
        List<String> cards = new ArrayList<>(Cards.of(deck, CARDS_IN_DECK));
        if (update) {
          cards.set(0, "*DECK D" + deck);
        } else {
          source.write((deck == 0 ? "" : "~eor\n") + "D" + deck + "\n");
        }
        source.write(String.join("\n", cards) + "\n");
        decks.add(cards);
      }
    }
  }

  private void writeSets() throws IOException {
    Random random = new Random(1);
    try (Writer sets = Files.newBufferedWriter(shell.folder().resolve("sets"))) {
      for (int set = 1; set <= SETS; set++) {
        sets.write("*IDENT S" + set + "\n");
        // No two sets share a card, and 7 is prime to the number of sets.
        int number = 2 + set * 7 % SETS * 2;
        for (int deck : random.ints(0, DECKS).distinct().limit(DECKS_IN_SET).toArray()) {
          String text = "C     CHANGED BY SET " + set;
          sets.write(update ? "*DELETE D" + deck + "." : "*DECK D" + deck + "\n*DELETE ");
          sets.write(number + "\n" + text + "\n");
          decks.get(deck).set(number - 1, text);
        }
      }
    }
  }

  void run(int repeats) throws IOException, InterruptedException {
    double[] seconds = new double[repeats];
    String launcher = Shell.ROOT.resolve("sixty").toString();
    for (int i = 0; i < repeats; i++) {
      String repository = "repository" + i;
      seconds[i] =
          shell
              .run("env", "SIXTY_JAVA_OPTS=-Xmx1g", launcher, "to-git", "new.tap", repository)
              .seconds();
      check(repository);
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "to-git, %s, %d cards, %d sets of %d decks each: %.1f s%n",
        program,
        DECKS * CARDS_IN_DECK,
        SETS,
        DECKS_IN_SET,
        seconds[repeats / 2]);
  }

  private void check(String repository) throws IOException, InterruptedException {
    String commits =
        shell.run("git", "-C", repository, "rev-list", "--count", "HEAD").text().strip();
    String changes = shell.run("git", "-C", repository, "status", "--short").text();
    if (!commits.equals(Integer.toString(SETS + 1)) || !changes.isEmpty()) {
      throw new IOException("to-git made " + commits + " commits, and left changes:\n" + changes);
    }
    for (int deck = 0; deck < DECKS; deck++) {
      if (!Files.readAllLines(shell.folder().resolve(repository).resolve("D" + deck))
          .equals(decks.get(deck))) {
        throw new IOException("to-git got deck D" + deck + " wrong");
      }
    }
  }
}
