package sixty.toolchain.compiler.back;

/** A place in the image, which gets its address when the image is laid out. */
final class Symbol {
  private int address = -1;

  void define(int value) {
    address = value;
  }

  int address() {
    if (address < 0) {
      throw new IllegalStateException("a symbol has no place in the image");
    }
    return address;
  }
}
