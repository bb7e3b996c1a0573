package sixty.toolchain.asm;

import java.util.List;

/** A place in a line's variable field, which a blank or the end of the line closes. */
final class Cursor {
  private static final String DELIMITERS = " ,+-*/^&";

  private final SourceLine line;
  private int at;

  Cursor(SourceLine line) {
    this.line = line;
    this.at = line.operandsAt();
  }

  int at() {
    return at;
  }

  void moveTo(int index) {
    at = index;
  }

  /** The next character; past the end of the line, a blank. */
  char peek() {
    return at < line.text().length() ? line.text().charAt(at) : ' ';
  }

  char take() {
    char next = peek();
    at++;
    return next;
  }

  boolean accept(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** The characters up to the next operator, comma or blank. */
  String peekWord() {
    int start = at;
    String word = takeWord();
    at = start;
    return word;
  }

  String takeWord() {
    StringBuilder word = new StringBuilder();
    while (DELIMITERS.indexOf(peek()) < 0) {
      word.append(take());
    }
    return word.toString();
  }

  /** The characters between the next one and its repetition. */
  String takeDelimited() {
    char delimiter = take();
    int end = line.text().indexOf(delimiter, at);
    if (delimiter == ' ' || end < 0) {
      throw error(at - 1, "this string needs the same delimiter at both ends");
    }
    String text = line.text().substring(at, end);
    at = end + 1;
    return text;
  }

  /** What remains of the line. */
  String rest() {
    return line.text().substring(Math.min(at, line.text().length()));
  }

  AssemblyException error(int index, String message) {
    return new AssemblyException(List.of(line.problem(index, message)));
  }
}
