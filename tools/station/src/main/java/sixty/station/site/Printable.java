package sixty.station.site;

/** Makes a stranger's text safe to show on a terminal. */
public final class Printable {
  private Printable() {}

  /** The text with each control or invisible character spelt out, as {@code <U+001B>}. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (Character.getType(c)) {
                case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR ->
                    safe.append(String.format("<U+%04X>", c));
                default -> safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }
}
