package sixty.toolchain.asm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The text being assembled, and the counters that say where the next bits go. */
public final class Section {
  /** Bits that a statement emitted, for the listing. The offset counts from the left. */
  record Piece(int address, int offset, int bits, long value) {}

  private final InstructionSet set;
  private final List<Long> words = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private int lowest = Integer.MAX_VALUE;
  private int origin;
  private int displacement;
  private int used;
  private boolean forceNext;
  private boolean overflowed;

  Section(InstructionSet set, int origin) {
    this.set = set;
    this.origin = origin;
  }

  /** The location counter: the address at which the word being filled will run. */
  public int location() {
    return origin + displacement;
  }

  /** The bits still free in the word being filled. */
  public int room() {
    return set.wordBits() - used;
  }

  /** Appends the low bits of a value, going on into the next word if need be. */
  public void emit(long value, int bits) {
    for (int left = bits; left > 0; ) {
      int taken = Math.min(left, room());
      left -= taken;
      long part = value >>> left & ((1L << taken) - 1);
      pieces.add(new Piece(location(), used, taken, part));
      put(part, taken);
    }
  }

  /** Pads a word that has been started, so that the next bits begin a new one. */
  public void forceUpper() {
    forceNext = false;
    if (used > 0) {
      put(set.padding(room()), room());
    }
  }

  /** Forces the next statement upper, unless it has a minus sign in its location field. */
  public void forceUpperNext() {
    forceNext = true;
  }

  /** Settles, as a statement begins, the force upper that the one before asked for. */
  void begin(boolean stayInWord) {
    if (forceNext && !stayInWord) {
      forceUpper();
    }
    forceNext = false;
  }

  /** The origin counter: where the word being filled will be loaded. */
  int origin() {
    return origin;
  }

  void setOrigin(int address) {
    forceUpper();
    origin = address;
    displacement = 0;
  }

  void setLocation(int address) {
    forceUpper();
    displacement = address - origin;
  }

  /** Reserves words, which hold zero unless something else is assembled into them. */
  void reserve(int count) {
    forceUpper();
    if (count > 0 && reach(origin + count - 1)) {
      lowest = Math.min(lowest, origin);
      origin += count;
    }
  }

  /** The pieces emitted since the last call. */
  List<Piece> takePieces() {
    List<Piece> taken = List.copyOf(pieces);
    pieces.clear();
    return taken;
  }

  boolean overflowed() {
    return overflowed;
  }

  int first() {
    return words.isEmpty() ? origin : lowest;
  }

  int end() {
    return words.isEmpty() ? origin : words.size();
  }

  List<Long> text() {
    return words.isEmpty() ? List.of() : List.copyOf(words.subList(lowest, words.size()));
  }

  private void put(long value, int bits) {
    if (reach(origin)) {
      lowest = Math.min(lowest, origin);
      words.set(origin, (used == 0 ? 0 : words.get(origin)) | value << (room() - bits));
    }
    used += bits;
    if (room() == 0) {
      used = 0;
      origin++;
    }
  }

  private boolean reach(int address) {
    if (address >= set.addressLimit()) {
      overflowed = true;
      return false;
    }
    words.addAll(Collections.nCopies(Math.max(0, address + 1 - words.size()), 0L));
    return true;
  }
}
