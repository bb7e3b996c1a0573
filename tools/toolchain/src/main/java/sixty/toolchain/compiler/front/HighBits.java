package sixty.toolchain.compiler.front;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import sixty.toolchain.compiler.ir.Graph;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Op;
import sixty.toolchain.compiler.world.Constants;
import sixty.toolchain.compiler.world.Method;

/**
 * Follows the longs that have bits above bit 59 on the JVM, as negative constants and complements
 * do. The 6000 drops those bits, which is right only if a mask would have dropped them too.
 */
final class HighBits {
  private record Use(Node value, AbstractInsnNode instruction) {}

  private final Set<Node> wide = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();

  /** A wide constant gets a node of its own, to tell it from the word with the same low bits. */
  Node constant(Builder builder, long value) {
    Node word = builder.graph().word(value);
    if (Constants.isWord(value)) {
      return word;
    }
    Node node = builder.add(Op.OR, word, builder.number(0));
    wide.add(node);
    return node;
  }

  /** Notes a use for which the high bits matter. */
  Node used(Node value, AbstractInsnNode instruction) {
    uses.add(new Use(value, instruction));
    return value;
  }

  void check(Method method, Graph graph) {
    List<Node> nodes = graph.blocks().stream().flatMap(block -> block.all().stream()).toList();
    for (int known = 0; known != wide.size(); ) {
      known = wide.size();
      nodes.stream().filter(this::passesOn).forEach(wide::add);
    }
    for (Use use : uses) {
      if (wide.contains(use.value())) {
        throw method.refusal(
            use.instruction(), "a long is negative or wider than 60 bits; mask it with Word.MASK");
      }
    }
  }

  private boolean passesOn(Node node) {
    return switch (node.op()) {
      case AND -> wide.containsAll(node.inputs());
      case OR, XOR, PHI, SHIFT_LEFT -> node.inputs().stream().anyMatch(wide::contains);
      default -> false;
    };
  }
}
