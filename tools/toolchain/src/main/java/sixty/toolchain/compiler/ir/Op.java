package sixty.toolchain.compiler.ir;

/**
 * What a node does. An int is a ones' complement number and never minus zero; a long is a word; a
 * reference is the address after the object's header, and null is zero.
 */
public enum Op {
  CONSTANT(Kind.OTHER),
  /** The place in the image of an object made at build time. */
  ADDRESS(Kind.OTHER),
  PARAMETER(Kind.OTHER),
  PHI(Kind.OTHER),

  /** The machine's own sum and difference, with end-around carry. */
  ADD(Kind.COMMUTATIVE),
  SUBTRACT(Kind.PURE),
  /** The machine's integer product, which may be minus zero. */
  MULTIPLY(Kind.COMMUTATIVE),
  AND(Kind.COMMUTATIVE),
  OR(Kind.COMMUTATIVE),
  XOR(Kind.COMMUTATIVE),
  NOT(Kind.PURE),
  AND_NOT(Kind.PURE),
  ROTATE(Kind.PURE),
  /** A right shift that copies the sign. */
  SHIFT_SIGNED(Kind.PURE),
  COUNT_BITS(Kind.PURE),
  PACK(Kind.PURE),
  NORMALIZE(Kind.PURE),
  FLOAT_DIVIDE(Kind.PURE),
  /** The whole part of a floating-point number. */
  TRUNCATE(Kind.PURE),

  INT_ADD(Kind.COMMUTATIVE),
  INT_SUBTRACT(Kind.PURE),
  INT_MULTIPLY(Kind.COMMUTATIVE),
  INT_DIVIDE(Kind.PURE),
  INT_SHIFT_LEFT(Kind.PURE),
  /** Rounds down, where the machine's shift rounds towards zero. */
  INT_SHIFT_RIGHT(Kind.PURE),
  /** A word whose low 58 bits are the int in two's complement. */
  LOW_BITS(Kind.PURE),
  /** The int in two's complement. */
  WIDEN(Kind.PURE),
  /** The int whose two's complement is the low 32 bits of a word. */
  NARROW(Kind.PURE),

  /** A sum that may be all ones. */
  WORD_ADD(Kind.COMMUTATIVE),
  WORD_SUBTRACT(Kind.PURE),
  WORD_MULTIPLY(Kind.COMMUTATIVE),
  SHIFT_LEFT(Kind.PURE),
  SHIFT_RIGHT(Kind.PURE),
  TOP_BITS(Kind.PURE),
  /** Tests as zero only if two words are the same: 0 and minus zero differ. */
  DIFFER(Kind.COMMUTATIVE),
  /** Negative if the first word is below the second, both taken without sign. */
  BELOW(Kind.PURE),

  /** Reads the word at the sum of two inputs. */
  LOAD(Kind.OTHER),
  /** Writes the third input at the sum of the first two. */
  STORE(Kind.EFFECT),
  CALL(Kind.EFFECT),
  /** Aborts the step unless its test holds. */
  CHECK(Kind.EFFECT),

  JUMP(Kind.EFFECT),
  /** Goes to the second successor if its test holds, and else to the first. */
  BRANCH(Kind.EFFECT),
  /** Goes to the successor that its table gives for the input. */
  TABLE(Kind.EFFECT),
  RETURN(Kind.EFFECT),
  /** Never reached. */
  HALT(Kind.EFFECT);

  private enum Kind {
    PURE,
    COMMUTATIVE,
    EFFECT,
    OTHER
  }

  private final Kind kind;

  Op(Kind kind) {
    this.kind = kind;
  }

  /** Whether the result depends on the inputs alone. */
  public boolean isPure() {
    return kind == Kind.PURE || kind == Kind.COMMUTATIVE;
  }

  public boolean isCommutative() {
    return kind == Kind.COMMUTATIVE;
  }

  /** Whether the node is needed even if nothing uses its value. */
  public boolean hasEffect() {
    return kind == Kind.EFFECT;
  }
}
