package sixty.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded cards that look like FORTRAN and average 36 bytes with their line end. */
final class Cards {
  private static final int NAMES = 60;
  private static final String[] WORDS =
      ("THE OF AND TO IS IN FOR EACH NEXT FIRST LAST VALUE TABLE ROW COLUMN MATRIX VECTOR STEP"
              + " ERROR LIMIT COMPUTE CHECK STORE CLEAR FIND BOUNDARY PRESSURE DENSITY GRID POINT")
          .split(" ", 0);

  private final Random random;
  private final String[] names = new String[NAMES];

  /** Each deck has its own variables. */
  private Cards(int seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    for (int n = 0; n < NAMES; n++) {
      StringBuilder name = new StringBuilder();
      for (int length = 2 + random.nextInt(5); length > 0; length--) {
        name.append((char) ('A' + random.nextInt(26)));
      }
      names[n] = name.toString();
    }
  }

  static List<String> of(int seed, int count) {
    Cards cards = new Cards(seed);
    List<String> lines = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      String card = cards.card();
      lines.add(card.substring(0, Math.min(card.length(), Workload.COLUMNS)).stripTrailing());
    }
    return lines;
  }

  private String card() {
    String indent = " ".repeat(6 + 2 * random.nextInt(4));
    return switch (random.nextInt(10)) {
      case 0, 1 -> comment();
      case 2 -> indent + "IF (" + term() + " .GT. " + term() + ") GO TO " + label();
      case 3 -> indent + "CALL " + name() + "(" + term() + ", " + term() + ", " + name() + ")";
      case 4 -> indent + "DO " + label() + " " + name() + " = 1, " + name();
      case 5 -> "  " + label() + " CONTINUE";
      default -> indent + term() + " = " + expression();
    };
  }

  private String comment() {
    StringBuilder text = new StringBuilder("C    ");
    for (int words = 2 + random.nextInt(9); words > 0; words--) {
      text.append(' ').append(WORDS[random.nextInt(WORDS.length)]);
    }
    return text.toString();
  }

  private String expression() {
    StringBuilder text = new StringBuilder(term());
    for (int terms = random.nextInt(5); terms > 0; terms--) {
      text.append(' ').append("+-*/".charAt(random.nextInt(4))).append(' ').append(term());
    }
    return text.toString();
  }

  private String term() {
    return switch (random.nextInt(5)) {
      case 0 -> name() + "(I,J)";
      case 1 -> random.nextInt(100) + "." + random.nextInt(10);
      default -> name();
    };
  }

  private String name() {
    return names[random.nextInt(NAMES)];
  }

  private int label() {
    return 100 + 10 * random.nextInt(90);
  }
}
