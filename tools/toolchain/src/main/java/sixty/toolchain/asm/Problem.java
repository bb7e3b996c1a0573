package sixty.toolchain.asm;

/** An error in the source, with its line and column, both counted from 1. */
public record Problem(int line, int column, String message) {
  @Override
  public String toString() {
    return line + ":" + column + ": " + message;
  }
}
