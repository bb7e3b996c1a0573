package sixty.toolchain.asm;

import java.util.Locale;
import java.util.function.Predicate;

/**
 * A line cut into fields. The variable field is left open at its end, since a character constant
 * may hold blanks.
 *
 * @param text the line in upper case, with tabs expanded
 * @param label the location field: a name, a sign or nothing
 * @param operationAt the index of the operation field in the text
 * @param operandsAt the index of the variable field, or the text's length if there is none
 */
record SourceLine(
    int number, String text, String label, String operation, int operationAt, int operandsAt) {
  /** No field but the comment starts in column 30 or later. */
  private static final int COMMENT_AT = 29;

  private static final int TAB = 8;

  /** A word in column 2 is a label, as in COMPASS, unless it names an operation. */
  static SourceLine parse(int number, String raw, Predicate<String> isOperation) {
    String text = expandTabs(raw).toUpperCase(Locale.ROOT).stripTrailing();
    int first = skipBlanks(text, 0);
    if (first >= Math.min(text.length(), COMMENT_AT) || text.charAt(first) == '*') {
      return new SourceLine(number, text, "", "", 0, text.length());
    }
    String word = wordAt(text, first);
    String label = first == 0 || (first == 1 && !isOperation.test(word)) ? word : "";
    int operationAt = skipBlanks(text, first + label.length());
    boolean late = operationAt >= Math.max(COMMENT_AT, label.length() + 2);
    String operation = late ? "" : wordAt(text, operationAt);
    int operationEnd = operationAt + operation.length();
    int operandsAt = skipBlanks(text, operationEnd);
    boolean comment = late || operandsAt >= Math.max(COMMENT_AT, operationEnd + 2);
    return new SourceLine(
        number, text, label, operation, operationAt, comment ? text.length() : operandsAt);
  }

  boolean isComment() {
    return label.isEmpty() && operation.isEmpty();
  }

  boolean hasSymbol() {
    return !label.isEmpty() && !label.equals("+") && !label.equals("-");
  }

  Problem problem(int index, String message) {
    return new Problem(number, index + 1, message);
  }

  private static String expandTabs(String raw) {
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < raw.length(); n++) {
      char c = raw.charAt(n);
      text.append(c == '\t' ? " ".repeat(TAB - text.length() % TAB) : String.valueOf(c));
    }
    return text.toString();
  }

  private static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  private static String wordAt(String text, int from) {
    int end = text.indexOf(' ', from);
    return text.substring(from, end < 0 ? text.length() : end);
  }
}
