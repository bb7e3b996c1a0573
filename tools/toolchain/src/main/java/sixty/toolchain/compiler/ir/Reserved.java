package sixty.toolchain.compiler.ir;

/** Room in the image for an object that the program makes at most once. Its words start as zero. */
public final class Reserved {
  private final int header;
  private final int words;

  public Reserved(int header, int words) {
    this.header = header;
    this.words = words;
  }

  public int header() {
    return header;
  }

  public int words() {
    return words;
  }
}
