package sixty.emulator.cpu;

import java.util.Arrays;
import java.util.Objects;
import sixty.emulator.word.Word;

/**
 * Central memory, by absolute address. Every write passes through here, which is how translated
 * code learns that it has been replaced. One thread at a time may use a machine.
 */
public final class CentralMemory {
  /** As many words as an 18-bit address reaches. */
  public static final int SIZE = 1 << OnesComplement.ADDRESS_BITS;

  final long[] words = new long[SIZE];

  public long read(int address) {
    return words[address];
  }

  public void read(int address, long[] into, int offset, int count) {
    System.arraycopy(words, address, into, offset, count);
  }

  /** Stores the low sixty bits. */
  public void write(int address, long word) {
    words[address] = word & Word.MASK;
  }

  /** Stores the low sixty bits of each of a run of words. */
  public void write(int address, long[] from, int offset, int count) {
    Objects.checkFromIndexSize(address, count, SIZE);
    for (int n = 0; n < count; n++) {
      words[address + n] = from[offset + n] & Word.MASK;
    }
  }

  /** Zeroes a run of words. */
  public void clear(int address, int count) {
    Arrays.fill(words, address, address + count, 0);
  }
}
