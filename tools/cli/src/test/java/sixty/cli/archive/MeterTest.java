package sixty.cli.archive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class MeterTest {
  private static String shown(boolean terminal) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    long[] millis = {0};
    Meter meter =
        new Meter(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            terminal,
            () -> millis[0] * 1_000_000);
    meter.report("Early", 1, 9);
    millis[0] = 600;
    meter.report("Work", 2, 9);
    meter.report("Too soon", 3, 9);
    millis[0] = 800;
    meter.report("More", 4, 0);
    meter.clear();
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aTerminalSeesLongWorkOnOneLineThatIsCleared() {
    assertEquals("Work: 2 of 9\rMore: 4     \r       \r", shown(true));
  }

  @Test
  void aPipeSeesNothing() {
    assertEquals("", shown(false));
  }
}
