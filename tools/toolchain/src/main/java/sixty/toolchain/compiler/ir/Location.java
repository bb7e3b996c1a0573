package sixty.toolchain.compiler.ir;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sixty.emulator.word.Word;

/** A class of words in memory, such as one field of all objects. No word is in two of them. */
public final class Location {
  /** Words that the system reads and writes too, so that every load counts. */
  public static final Location CORE = new Location(Word.MASK, false, null);

  /** The one exception: any element of any array. Every load counts. */
  public static final Location ANY_ELEMENT = new Location(Word.MASK, false, null);

  private final long bits;
  private final boolean nonzero;
  private final @Nullable Function<Object, @Nullable Object> reader;

  /**
   * Describes the words.
   *
   * @param bits those that may be set
   * @param reader for words that never change, their value in an object made at build time
   */
  public Location(long bits, boolean nonzero, @Nullable Function<Object, @Nullable Object> reader) {
    this.bits = bits;
    this.nonzero = nonzero;
    this.reader = reader;
  }

  public long bits() {
    return bits;
  }

  public boolean isNonzero() {
    return nonzero;
  }

  public boolean isVolatile() {
    return this == CORE || this == ANY_ELEMENT;
  }

  public boolean isFinal() {
    return reader != null;
  }

  /** The value of a final word, boxed. */
  public @Nullable Object valueIn(Object object) {
    if (reader == null) {
      throw new IllegalStateException("not a final location");
    }
    return reader.apply(object);
  }
}
