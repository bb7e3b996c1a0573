package sixty.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** One call of the sixty command, run within the test's process. */
public record Sixty(int status, String out, String err) {
  public static Sixty call(Path folder, String... args) {
    return callWithInput(folder, "", args);
  }

  public static Sixty callWithInput(Path folder, String input, String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            folder);
    int status = Main.run(streams, args);
    return new Sixty(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
