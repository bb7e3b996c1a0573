package sixty.toolchain.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** What IDENT, ENTRY and END say of a program. */
final class Heading {
  private static final int LONGEST_NAME = 7;
  private static final int HIGHEST_LEVEL = 077;

  private final List<String> entries = new ArrayList<>();
  private String name = "";
  private int level;
  private OptionalInt start = OptionalInt.empty();

  /** {@code IDENT name,origin,entry,primary,secondary}. The origin acts as an ORG. */
  void ident(Pass pass, Operands operands) {
    if (!name.isEmpty()) {
      throw operands.error("the program " + name + " has not reached its END");
    }
    name = name(operands);
    if (hasSubfield(operands)) {
      pass.section().setOrigin(operands.number(0, pass.set().addressLimit() - 1));
    }
    if (hasSubfield(operands)) {
      start(pass, operands);
    }
    for (int n = 0; n < 2; n++) {
      int part = hasSubfield(operands) ? operands.number(0, HIGHEST_LEVEL) : 0;
      level = level * (HIGHEST_LEVEL + 1) + part;
    }
  }

  void entry(Pass pass, SourceLine line, Operands operands) {
    do {
      int position = operands.position();
      String entry = name(operands);
      pass.valueOf(line, position, entry);
      if (!entries.contains(entry)) {
        entries.add(entry);
      }
    } while (operands.accept(','));
  }

  void start(Pass pass, Operands operands) {
    start = OptionalInt.of(operands.number(0, pass.set().addressLimit() - 1));
  }

  List<String> entries() {
    return entries;
  }

  Program program(Section section, Map<String, Long> symbols) {
    return new Program(name, level, section.first(), section.text(), entries, start, symbols);
  }

  private static boolean hasSubfield(Operands operands) {
    return operands.accept(',') && !operands.atSubfieldEnd();
  }

  private static String name(Operands operands) {
    String word = operands.peekWord();
    if (!word.matches("[!-_]+") || word.length() > LONGEST_NAME) {
      throw operands.error("expected a name of one to seven display-code characters");
    }
    return operands.takeWord();
  }
}
