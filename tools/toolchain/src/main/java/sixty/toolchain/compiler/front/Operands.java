package sixty.toolchain.compiler.front;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.world.Constants;
import sixty.toolchain.compiler.world.Unsupported;

/** What the reading of one instruction works with. */
record Operands(AbstractInsnNode instruction, Frame frame, Builder builder, HighBits highBits) {
  static Unsupported floatingPoint() {
    return new Unsupported("floating point is not supported");
  }

  static void checkType(Type type) {
    if (type.getSort() == Type.FLOAT || type.getSort() == Type.DOUBLE) {
      throw floatingPoint();
    }
  }

  /** Pops a long that must fit a word. */
  Node popWord() {
    return highBits.used(frame.popLong(), instruction);
  }

  Node pop(Type type) {
    checkType(type);
    return type.getSize() == 2 ? popWord() : frame.pop();
  }

  void push(Type type, Node value) {
    checkType(type);
    frame.push(type, value);
  }

  /** Pushes a box's value, or an object made at build time. */
  void pushConstant(@Nullable Object value) {
    if (value instanceof Float || value instanceof Double) {
      throw floatingPoint();
    } else if (value instanceof Long word) {
      frame.pushLong(highBits.constant(builder, word));
    } else if (value instanceof String text) {
      Constants.checkString(text);
      frame.push(builder.graph().address(text));
    } else {
      frame.push(builder.graph().constant(value));
    }
  }
}
