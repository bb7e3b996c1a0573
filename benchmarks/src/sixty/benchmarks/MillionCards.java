package sixty.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A million numbered cards, every hundredth of which each of the IBM tools must replace. */
final class MillionCards {
  private static final int FILES = 10_000;
  private static final int CARDS_IN_FILE = 100;
  private static final int STEP = 10;

  /** A command, the file that it writes, and the file that this must equal. */
  record Task(String name, String command, String result, String expected) {}

  static final List<Task> TASKS =
      List.of(
          new Task("CMS UPDATE", "cms-update P (INC", "$P.ASSEMBLE", "after"),
          new Task(
              "IEBUPDTX",
              "iebupdtx --dd SYSIN=sysin --dd SYSUT1=P.ASSEMBLE --dd SYSUT2=new",
              "new",
              "after"),
          new Task("MAINTAIN", "maintain commands --unit 1=tape --unit 2=new", "new", "revised"),
          new Task("--diff", "iebupdtx --diff P.ASSEMBLE after -o new", "new", "sysin"));

  private final Shell shell;

  /** For MAINTAIN each hundred cards are a file, and the card that changes is its first. */
  MillionCards(Path folder) throws IOException {
    shell = new Shell(Files.createDirectories(folder));
    try (Writer before = writer("P.ASSEMBLE");
        Writer after = writer("after");
        Writer update = writer("P.UPDATE");
        Writer sysin = writer("sysin");
        Writer tape = writer("tape");
        Writer revised = writer("revised");
        Writer commands = writer("commands")) {
      sysin.write("./ CHANGE\n");
      for (int file = 0; file < FILES; file++) {
        int first = (file * CARDS_IN_FILE + 1) * STEP;
        List<String> texts = Cards.of(file, CARDS_IN_FILE);
        String old = card(texts.get(0), first);
        String changed = card("C     CHANGED", first);
        StringBuilder rest = new StringBuilder();
        for (int n = 1; n < CARDS_IN_FILE; n++) {
          rest.append(card(texts.get(n), first + n * STEP));
        }
        before.write(old + rest);
        after.write(changed + rest);
        update.write("./ R " + first + "\n" + changed);
        sysin.write("./ DELETE SEQ1=" + first + ",SEQ2=" + first + "\n" + changed);
        String name = "F" + file + "\n";
        tape.write(name + old + rest + "$$END\n");
        revised.write(name + changed + rest + "$$END\n");
        commands.write("$$REPLACE\n" + name + changed + rest + "$$END\n");
      }
    }
  }

  private Writer writer(String name) throws IOException {
    return Files.newBufferedWriter(shell.folder().resolve(name));
  }

  private static String card(String text, int number) {
    String digits = Integer.toString(number);
    return text + " ".repeat(72 - text.length()) + "0".repeat(8 - digits.length()) + digits + "\n";
  }

  /** The seconds that a task takes. */
  double bySixty(Task task) throws IOException, InterruptedException {
    Path result = shell.folder().resolve(task.result());
    Files.deleteIfExists(result);
    double seconds = shell.sixty(task.command()).seconds();
    long difference = Files.mismatch(result, shell.folder().resolve(task.expected()));
    if (difference >= 0) {
      throw new IOException("the result of " + task.name() + " is wrong at byte " + difference);
    }
    return seconds;
  }

  /** The seconds that gzip takes over the same cards. */
  double byGzip() throws IOException, InterruptedException {
    return shell.run("gzip", "-6", "-c", "P.ASSEMBLE").seconds();
  }
}
