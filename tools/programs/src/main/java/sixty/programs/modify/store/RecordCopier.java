package sixty.programs.modify.store;

import sixty.programs.runtime.WordSink;
import sixty.programs.runtime.WordSource;

/** Copies words without looking at them. */
final class RecordCopier {
  private final long[] block = new long[128];

  /** Copies the rest of a record and returns the number of words. */
  int copy(WordSource from, WordSink to) {
    int total = 0;
    while (from.hasNext()) {
      int count = from.read(block, 0, block.length);
      to.write(block, 0, count);
      total += count;
    }
    return total;
  }
}
