package sixty.programs.runtime;

/** A list of words that grows a page at a time, so that growth leaves almost no garbage. */
public final class Table {
  private static final int PAGE_BITS = 8;
  private static final int PAGE = 1 << PAGE_BITS;

  private long[][] pages = new long[4][];
  private int pageCount;
  private int size;

  public int size() {
    return size;
  }

  public long get(int index) {
    return page(index)[(int) (index & (long) (PAGE - 1))];
  }

  public void set(int index, long word) {
    page(index)[(int) (index & (long) (PAGE - 1))] = word;
  }

  private long[] page(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException("TABLE INDEX OUT OF RANGE.");
    }
    return pages[(int) ((long) index >>> PAGE_BITS)];
  }

  /** Adds a word at the end and returns its index. */
  public int add(long word) {
    if (size == pageCount * PAGE) {
      addPage();
    }
    set(size++, word);
    return size - 1;
  }

  private void addPage() {
    if (pageCount == pages.length) {
      long[][] more = new long[2 * pageCount][];
      System.arraycopy(pages, 0, more, 0, pageCount);
      pages = more;
    }
    pages[pageCount++] = new long[PAGE];
  }

  /** Shortens the table, keeping its pages for later use, or lengthens it with zeros. */
  public void resize(int newSize) {
    size = Math.min(size, newSize);
    while (size < newSize) {
      add(0);
    }
  }
}
