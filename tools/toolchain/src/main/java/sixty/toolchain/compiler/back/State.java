package sixty.toolchain.compiler.back;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sixty.toolchain.compiler.ir.Node;

/** Where the values are at one point of the code. A value may be in several places. */
final class State {
  private final @Nullable Node[] registers = new Node[Places.FRAME];
  private final Set<Node> stored = new LinkedHashSet<>();

  State copy() {
    State copy = new State();
    System.arraycopy(registers, 0, copy.registers, 0, registers.length);
    copy.stored.addAll(stored);
    return copy;
  }

  @Nullable Node in(int register) {
    return registers[register];
  }

  void put(int register, @Nullable Node value) {
    registers[register] = value;
  }

  /** The values that are in their homes in the frame. */
  Set<Node> stored() {
    return stored;
  }

  /** One of the given registers that holds the value, or {@link Places#NONE}. */
  int find(@Nullable Node value, int among) {
    for (int register = 0; register < registers.length; register++) {
      if (registers[register] == value && Places.in(register, among)) {
        return register;
      }
    }
    return Places.NONE;
  }

  /** Like {@link #find}, but a B register counts only if it can hold all of the value. */
  int findWhole(Node value, int among) {
    return find(value, value.isShort() ? among : among & Places.ANY_X);
  }

  /** Every place that holds all of a value. */
  Map<Integer, Node> contents(Mover mover) {
    Map<Integer, Node> contents = new TreeMap<>();
    for (int register = 0; register < registers.length; register++) {
      Node value = registers[register];
      if (value != null && (value.isShort() || Places.isX(register))) {
        contents.put(register, value);
      }
    }
    stored.forEach(value -> contents.put(mover.home(value), value));
    return contents;
  }
}
