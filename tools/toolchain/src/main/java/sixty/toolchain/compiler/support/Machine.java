package sixty.toolchain.compiler.support;

import org.jspecify.annotations.Nullable;

/** What Java has no words for. The compiler knows each method by name; none runs on the JVM. */
public final class Machine {
  /** The header's place, counted from an object's reference. */
  public static final int HEADER = -1;

  private Machine() {}

  static native int address(@Nullable Object object);

  static native Object object(int address);

  /** Aborts the step if the object is null. */
  static native Object nonNull(Object object);

  /** The word that holds an int. */
  static native long word(int number);

  /** The length of an array or string. */
  static native int length(Object array);

  /** Reads the word at the sum of an address and an index, unchecked. */
  static native long load(int address, int index);

  static native void store(int address, int index, long word);

  /** Aborts the step as a bad index does, unless the number is zero or more. */
  static native void checkPlus(int number);
}
