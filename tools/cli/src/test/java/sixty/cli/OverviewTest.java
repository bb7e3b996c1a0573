package sixty.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverviewTest {
  @TempDir Path folder;

  @Test
  void helpNamesEveryCommandAndEachHasHelpOfItsOwn() {
    Sixty help = Sixty.call(folder, "--help");
    assertEquals(0, help.status());
    for (String name : Subcommands.names()) {
      assertTrue(help.out().contains("\n  " + name + " "), name);
      Sixty own = Sixty.call(folder, "help", name);
      assertEquals(0, own.status(), name);
      assertTrue(own.out().contains("sixty " + name), own.out());
    }
  }

  @Test
  void anUnknownCommandIsAWrongCall() {
    assertEquals(
        new Sixty(2, "", "sixty: there is no command 'updat'\nTry 'sixty --help'.\n"),
        Sixty.call(folder, "updat"));
  }

  @Test
  void completionKnowsCommandsAndTheirOptions() {
    String script = Sixty.call(folder, "completion").out();
    assertTrue(script.contains("to-git") && script.contains("--skip-missing"), script);
  }
}
