package sixty.toolchain.compiler.ir;

/** The checks that compiled code makes as it runs, with their dayfile messages. */
public enum Fault {
  NULL("NULL REFERENCE"),
  INDEX("INDEX OUT OF RANGE"),
  DIVISION("DIVISION BY ZERO"),
  NESTING("CALLS NESTED TOO DEEPLY");

  private final String message;

  Fault(String message) {
    this.message = message;
  }

  public String message() {
    return message;
  }
}
