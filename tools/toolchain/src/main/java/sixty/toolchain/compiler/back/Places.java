package sixty.toolchain.compiler.back;

import java.util.List;

/**
 * Numbers for the places that hold values: X0 to X7, then B0 to B7, then the words of the frame. A
 * set of registers is a mask of those numbers.
 *
 * <p>B1 holds 1. X7 holds nothing for long, so that there is always a register to store from.
 */
final class Places {
  static final int NONE = -1;
  static final int B0 = 8;
  static final int FRAME = 16;

  static final int STORING_X = 6;
  static final int SCRATCH = 7;
  static final int RESULT = 1;

  /** Further arguments go through memory. X5 and X6 are left for saving a recursive frame. */
  static final List<Integer> ARGUMENTS = List.of(1, 2, 3, 4, 0);

  static final int ANY_X = 0b0111_1111;
  static final int LOADING_X = 0b0011_1110;
  static final int ANY_B = 0b1111_1100 << B0;
  static final int ALL = ANY_X | ANY_B;

  private Places() {}

  static boolean isX(int place) {
    return place < B0;
  }

  static boolean isB(int place) {
    return place >= B0 && place < FRAME;
  }

  static boolean in(int place, int registers) {
    return place >= 0 && place < FRAME && (registers & bit(place)) != 0;
  }

  static int bit(int register) {
    return 1 << register;
  }
}
