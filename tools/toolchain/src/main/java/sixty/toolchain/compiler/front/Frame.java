package sixty.toolchain.compiler.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import sixty.toolchain.compiler.ir.Node;

/** The JVM's locals and, above them, its stack. A long takes two slots, the second one empty. */
final class Frame {
  private final List<@Nullable Node> slots = new ArrayList<>();

  Frame(int locals) {
    for (int n = 0; n < locals; n++) {
      slots.add(null);
    }
  }

  Frame copy() {
    Frame copy = new Frame(0);
    copy.slots.addAll(slots);
    return copy;
  }

  int size() {
    return slots.size();
  }

  @Nullable Node slot(int index) {
    return slots.get(index);
  }

  Node local(int index) {
    return Objects.requireNonNull(slots.get(index));
  }

  void set(int index, Node value) {
    slots.set(index, value);
  }

  void push(Node value) {
    slots.add(value);
  }

  void pushLong(Node value) {
    slots.add(value);
    slots.add(null);
  }

  void push(Type type, Node value) {
    if (type.getSize() == 2) {
      pushLong(value);
    } else if (type.getSize() == 1) {
      push(value);
    }
  }

  Node pop() {
    return Objects.requireNonNull(slots.remove(slots.size() - 1));
  }

  Node popLong() {
    drop(1);
    return pop();
  }

  void drop(int count) {
    slots.subList(slots.size() - count, slots.size()).clear();
  }

  /** Copies the top slots to a place so many slots further down. */
  void duplicate(int count, int depth) {
    int top = slots.size();
    slots.addAll(top - count - depth, new ArrayList<>(slots.subList(top - count, top)));
  }
}
