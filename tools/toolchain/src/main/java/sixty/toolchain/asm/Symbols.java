package sixty.toolchain.asm;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The symbols of one pass. A forward reference takes its value from the pass before. */
final class Symbols {
  private final Map<String, Long> earlier;
  private final Map<String, Long> fixed = new TreeMap<>();
  private final Map<String, Long> variable = new HashMap<>();

  Symbols(Map<String, Long> earlier) {
    this.earlier = earlier;
  }

  @Nullable Long value(String name) {
    return variable.getOrDefault(name, fixed.getOrDefault(name, earlier.get(name)));
  }

  /** Defines a symbol for good, and says whether that agrees with what went before. */
  boolean define(String name, long value) {
    return !variable.containsKey(name) && fixed.computeIfAbsent(name, unused -> value) == value;
  }

  /** Gives a value that a later SET may change, and says whether the symbol allows it. */
  boolean set(String name, long value) {
    if (fixed.containsKey(name)) {
      return false;
    }
    variable.put(name, value);
    return true;
  }

  /** Every symbol but those of SET, in order of name. */
  Map<String, Long> fixed() {
    return fixed;
  }
}
