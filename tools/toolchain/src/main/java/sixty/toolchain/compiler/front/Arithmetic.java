package sixty.toolchain.compiler.front;

import org.objectweb.asm.Opcodes;
import sixty.toolchain.compiler.ir.Fault;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Op;
import sixty.toolchain.compiler.ir.Test;
import sixty.toolchain.compiler.world.Unsupported;

/** Reads the instructions from IADD to I2S. */
final class Arithmetic {
  private static final long LOW_32_BITS = 0xFFFF_FFFFL;

  private final Operands operands;
  private final Frame frame;
  private final Builder builder;

  Arithmetic(Operands operands) {
    this.operands = operands;
    frame = operands.frame();
    builder = operands.builder();
  }

  void read(int opcode) {
    switch (opcode) {
      case Opcodes.IADD,
          Opcodes.ISUB,
          Opcodes.IMUL,
          Opcodes.IDIV,
          Opcodes.IREM,
          Opcodes.ISHL,
          Opcodes.ISHR,
          Opcodes.IUSHR,
          Opcodes.IAND,
          Opcodes.IOR,
          Opcodes.IXOR -> {
        Node right = frame.pop();
        frame.push(ofInts(opcode, frame.pop(), right));
      }
      case Opcodes.INEG -> frame.push(builder.add(Op.INT_SUBTRACT, builder.number(0), frame.pop()));
      case Opcodes.I2B -> frame.push(signed(frame.pop(), Byte.SIZE));
      case Opcodes.I2S -> frame.push(signed(frame.pop(), Short.SIZE));
      case Opcodes.I2C -> frame.push(lowBits(frame.pop(), Character.MAX_VALUE));
      case Opcodes.I2L -> frame.pushLong(builder.add(Op.WIDEN, frame.pop()));
      case Opcodes.L2I -> frame.push(narrowed(frame.popLong()));
      case Opcodes.LAND -> bitwise(Op.AND);
      case Opcodes.LOR -> bitwise(Op.OR);
      case Opcodes.LXOR -> bitwise(Op.XOR);
      case Opcodes.LADD -> ofWords(Op.WORD_ADD, Op.ADD);
      case Opcodes.LSUB -> ofWords(Op.WORD_SUBTRACT, Op.SUBTRACT);
      case Opcodes.LMUL -> {
        Node right = number(operands.popWord());
        frame.pushLong(builder.add(Op.WORD_MULTIPLY, number(operands.popWord()), right));
      }
      case Opcodes.LSHL -> {
        Node count = count(frame.pop(), Long.SIZE);
        frame.pushLong(builder.add(Op.SHIFT_LEFT, frame.popLong(), count));
      }
      case Opcodes.LSHR, Opcodes.LUSHR -> {
        Node count = count(frame.pop(), Long.SIZE);
        frame.pushLong(builder.add(Op.SHIFT_RIGHT, number(operands.popWord()), count));
      }
      case Opcodes.LDIV, Opcodes.LREM, Opcodes.LNEG ->
          throw new Unsupported("a long is a word of bits, and cannot be divided or negated");
      default -> throw Operands.floatingPoint();
    }
  }

  private Node ofInts(int opcode, Node left, Node right) {
    return switch (opcode) {
      case Opcodes.IADD -> builder.add(Op.INT_ADD, left, right);
      case Opcodes.ISUB -> builder.add(Op.INT_SUBTRACT, left, right);
      case Opcodes.IMUL -> builder.add(Op.INT_MULTIPLY, left, right);
      case Opcodes.IDIV -> quotient(left, right);
      case Opcodes.IREM ->
          ofInts(Opcodes.ISUB, left, ofInts(Opcodes.IMUL, quotient(left, right), right));
      case Opcodes.ISHL -> builder.add(Op.INT_SHIFT_LEFT, left, count(right, Integer.SIZE));
      case Opcodes.ISHR -> builder.add(Op.INT_SHIFT_RIGHT, left, count(right, Integer.SIZE));
      case Opcodes.IUSHR ->
          narrowed(
              builder.add(Op.SHIFT_RIGHT, lowBits(left, LOW_32_BITS), count(right, Integer.SIZE)));
      case Opcodes.IAND -> bitwise(Op.AND, left, right);
      case Opcodes.IOR -> bitwise(Op.OR, left, right);
      default ->
          right == builder.number(-1)
              ? builder.add(Op.INT_SUBTRACT, right, left)
              : bitwise(Op.XOR, left, right);
    };
  }

  private Node quotient(Node dividend, Node divisor) {
    builder.check(Test.NONZERO, divisor, Fault.DIVISION);
    return builder.add(Op.INT_DIVIDE, dividend, divisor);
  }

  private Node count(Node places, int width) {
    return places.is(Op.CONSTANT) ? lowBits(places, width - 1) : places;
  }

  private Node bitwise(Op op, Node left, Node right) {
    return narrowed(
        builder.add(op, builder.add(Op.LOW_BITS, left), builder.add(Op.LOW_BITS, right)));
  }

  private Node lowBits(Node number, long mask) {
    return builder.add(Op.AND, builder.add(Op.LOW_BITS, number), builder.number(mask));
  }

  private Node signed(Node number, int width) {
    long sign = 1L << (width - 1);
    return builder.add(Op.INT_SUBTRACT, lowBits(number, sign - 1), lowBits(number, sign));
  }

  /** A difference of words that goes straight into an int may be negative. */
  private Node narrowed(Node word) {
    if (!word.is(Op.WORD_SUBTRACT)) {
      return builder.add(Op.NARROW, word);
    }
    Node left = builder.add(Op.AND, word.input(0), builder.number(LOW_32_BITS));
    Node right = builder.add(Op.AND, word.input(1), builder.number(LOW_32_BITS));
    return builder.add(Op.NARROW, builder.add(Op.LOW_BITS, builder.add(Op.SUBTRACT, left, right)));
  }

  private void bitwise(Op op) {
    Node right = frame.popLong();
    frame.pushLong(builder.add(op, frame.popLong(), right));
  }

  /** An int that is added to a word keeps its ones' complement, and so may be negative. */
  private void ofWords(Op ofTwoWords, Op withNumber) {
    Node right = operands.popWord();
    Node left = operands.popWord();
    Op op = left.is(Op.WIDEN) || right.is(Op.WIDEN) ? withNumber : ofTwoWords;
    frame.pushLong(builder.add(op, number(left), number(right)));
  }

  private static Node number(Node word) {
    return word.is(Op.WIDEN) ? word.input(0) : word;
  }
}
