package sixty.emulator.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacementTest {
  @TempDir Path folder;

  @Test
  void abandonedDraftLeavesNoTrace() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    try (var replacement = Replacement.of(file)) {
      replacement.stream().write('n');
    }
    assertEquals("old", Files.readString(file));
    try (var files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void commitWritesThroughSymbolicLink() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    try (var replacement = Replacement.of(link)) {
      replacement.stream().write('n');
      replacement.commit();
    }
    assertEquals("n", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
  }
}
