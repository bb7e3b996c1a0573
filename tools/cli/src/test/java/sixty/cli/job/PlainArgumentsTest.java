package sixty.cli.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Picocli is the model: whatever the short cut accepts, it must read the same. */
class PlainArgumentsTest {
  private final CommandSpec spec = CommandSpec.forAnnotatedObject(new RunCommand());

  @Test
  void everyOptionButHelpHasItsShortCut() {
    for (OptionSpec option : spec.options()) {
      String[] args = {option.longestName(), "A=B", "deck"};
      assertEquals(!option.usageHelp(), new RunCommand().takePlainly(args), args[0]);
    }
    assertFalse(new RunCommand().takePlainly(new String[] {"--json"}));
  }

  @Test
  void randomCallsAreReadAlike() {
    List<String> words = new ArrayList<>(List.of("--", "-x", "--in=A=b", "--json=true"));
    words.addAll(spec.optionsMap().keySet());
    List<String> values = List.of("deck", "A=b", "-", "", "true", "@file", "\"a b\"", "a,b");
    Random random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < 600; trial++) {
      String[] args = new String[1 + random.nextInt(7)];
      for (int n = 0; n < args.length; n++) {
        List<String> from = random.nextInt(5) < 2 ? words : values;
        args[n] = from.get(random.nextInt(from.size()));
      }
      RunCommand plain = new RunCommand();
      if (plain.takePlainly(args)) {
        taken++;
        RunCommand parsed = new RunCommand();
        new CommandLine(parsed).setExpandAtFiles(false).parseArgs(args);
        assertEquals(values(parsed), values(plain), String.join(" ", args));
      }
    }
    assertTrue(taken > 200, "only " + taken + " calls were plain");
  }

  private static List<Object> values(RunCommand command) {
    List<Object> values = new ArrayList<>();
    CommandSpec.forAnnotatedObject(command).args().forEach(arg -> values.add(arg.getValue()));
    return values;
  }
}
