package sixty.ibm.card;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A growing list of short strings in {@link Scratch} storage, quick to read in order. A string is
 * stored as its length and a byte a character, or as minus its length and two bytes a character.
 */
public final class Spool {
  private static final int FIRST_BUFFER_BYTES = 1 << 11;
  private static final ByteBuffer NO_BYTES = ByteBuffer.allocate(0);

  private final Scratch scratch;
  private final List<Scratch.Page> pages = new ArrayList<>();

  /** The index of the first string of each page. */
  private final List<Integer> firsts = new ArrayList<>();

  private ByteBuffer tail = NO_BYTES;
  private int stored;
  private int size;

  public Spool(Scratch scratch) {
    this.scratch = scratch;
  }

  public int size() {
    return size;
  }

  public void add(String text) {
    int most = Short.BYTES + Character.BYTES * text.length();
    if (tail.position() + most > Scratch.PAGE_BYTES) {
      storeTail();
    }
    if (tail.remaining() < most) {
      boolean small = tail.capacity() == 0 && most <= FIRST_BUFFER_BYTES;
      ByteBuffer larger = ByteBuffer.allocate(small ? FIRST_BUFFER_BYTES : Scratch.PAGE_BYTES);
      tail = larger.put(tail.slice(0, tail.position()));
    }
    if (isNarrow(text)) {
      tail.putShort((short) text.length()).put(text.getBytes(ISO_8859_1));
    } else {
      tail.putShort((short) -text.length());
      text.chars().forEach(unit -> tail.putChar((char) unit));
    }
    size++;
  }

  private static boolean isNarrow(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits <= 0xff;
  }

  private void storeTail() {
    if (stored < size) {
      pages.add(scratch.store(tail.slice(0, tail.position())));
      firsts.add(stored);
      stored = size;
      tail.clear();
    }
  }

  /** Gives up the buffer for writing. More may still be added. */
  public void rest() {
    storeTail();
    tail = NO_BYTES;
  }

  /** Empties the spool and gives its storage back. */
  public void clear() {
    pages.forEach(Scratch.Page::free);
    pages.clear();
    firsts.clear();
    tail = NO_BYTES;
    stored = 0;
    size = 0;
  }

  /** A reader whose first string is the one with the given index, from 0. */
  public Reader from(int index) {
    return new Reader(index, NO_BYTES);
  }

  /** Reads on to the end, which moves if strings are added. */
  public final class Reader {
    private int index;
    private ByteBuffer page;

    private Reader(int index, ByteBuffer page) {
      this.index = index;
      this.page = page;
    }

    /** A second reader at the same place. */
    public Reader fork() {
      return new Reader(index, page.duplicate());
    }

    public boolean hasNext() {
      return index < size;
    }

    public String next() {
      if (!page.hasRemaining()) {
        load();
      }
      index++;
      return take();
    }

    private void load() {
      if (index >= stored) {
        rest();
      }
      int found = Collections.binarySearch(firsts, index);
      int number = found >= 0 ? found : -found - 2;
      page = pages.get(number).read();
      for (int passed = firsts.get(number); passed < index; passed++) {
        take();
      }
    }

    private String take() {
      int length = page.getShort();
      int start = page.position();
      if (length >= 0) {
        page.position(start + length);
        return new String(page.array(), page.arrayOffset() + start, length, ISO_8859_1);
      }
      char[] units = new char[-length];
      page.asCharBuffer().get(units);
      page.position(start + Character.BYTES * units.length);
      return new String(units);
    }
  }
}
