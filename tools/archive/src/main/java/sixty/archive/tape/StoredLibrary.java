package sixty.archive.tape;

import java.util.List;
import sixty.archive.Progress;
import sixty.archive.library.ModifyLibrary;
import sixty.archive.library.ProgramLibrary;
import sixty.archive.library.UpdateLibrary;

/**
 * A library's place on a tape.
 *
 * @param number counts the tape's libraries from 1
 */
public record StoredLibrary(int number, Format format, List<Item.Data> records) {
  /** The kinds of library. */
  public enum Format {
    SEQUENTIAL("sequential UPDATE library"),
    RANDOM("random UPDATE library"),
    MODIFY("Modify library");

    private final String title;

    Format(String title) {
      this.title = title;
    }
  }

  public Item.Data first() {
    return records.get(0);
  }

  public Item.Data last() {
    return records.get(records.size() - 1);
  }

  /** What and where it is. */
  public String describe() {
    String range =
        records.size() == 1
            ? "record " + first().number()
            : "records " + first().number() + "-" + last().number();
    return format.title + " in file " + first().file() + ", " + range;
  }

  /** Reads it; {@code ascii} says that an UPDATE library holds 6/12 text. */
  public ProgramLibrary read(boolean ascii, Progress progress) {
    List<long[]> words = records.stream().map(Item.Data::words).toList();
    return format == Format.MODIFY
        ? new ModifyLibrary(words, progress)
        : new UpdateLibrary(words, ascii, progress);
  }
}
