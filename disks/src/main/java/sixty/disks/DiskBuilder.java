package sixty.disks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The step of the build that writes the system disk. */
public final class DiskBuilder {
  private final Path folder;
  private final List<String> names = new ArrayList<>();

  private DiskBuilder(Path folder) {
    this.folder = folder;
  }

  /** Takes this module's source folder and the folder of its classes. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[1], "sixty", "disks", SystemDisk.FOLDER));
    new DiskBuilder(folder).build(Path.of(args[0]));
  }

  @SuppressWarnings("unused")
  private void build(Path sources) throws IOException {
    Files.writeString(folder.resolve(SystemDisk.INDEX), String.join("\n", names));
  }

  @SuppressWarnings("unused")
  private void add(String name, long[] words) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES);
    bytes.asLongBuffer().put(words);
    Files.write(folder.resolve(name), bytes.array());
    names.add(name);
  }
}
