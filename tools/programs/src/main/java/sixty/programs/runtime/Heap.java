package sixty.programs.runtime;

/**
 * The free end of the field length, from which compiled code takes its objects. Nothing is ever
 * given back. On the JVM only {@link #onExhaustion} is called.
 */
public final class Heap {
  private static final int MAX_FIELD_LENGTH = 0377777;
  private static final int GROWTH = 04000;

  private static String exhausted = "FIELD LENGTH EXHAUSTED.";
  private static int top;
  private static int limit;

  private Heap() {}

  /** Sets the dayfile message with which the step aborts when memory runs out. */
  public static void onExhaustion(String message) {
    exhausted = message;
  }

  /** Called by the image's start-up code with the first free address. */
  public static void start(int address) {
    top = address;
    limit = Step.fieldLength();
  }

  /** Takes zeroed words and returns the address of the first. */
  public static int allocate(int words) {
    int address = reserve(words);
    int at = address;
    for (int end = top - 3; at < end; at += 4) {
      Core.write(at, 0);
      Core.write(at + 1, 0);
      Core.write(at + 2, 0);
      Core.write(at + 3, 0);
    }
    for (; at < top; at++) {
      Core.write(at, 0);
    }
    return address;
  }

  /** The same, but leaves the words as they are. */
  public static int reserve(int words) {
    if (words > limit - top) {
      grow(words);
    }
    int address = top;
    top += words;
    return address;
  }

  private static void grow(int words) {
    if (words <= MAX_FIELD_LENGTH - top) {
      limit = Step.requestFieldLength(Math.min(top + words + GROWTH, MAX_FIELD_LENGTH));
    }
    if (words > limit - top) {
      Step.abort(exhausted);
    }
  }
}
