package sixty.ibm.cms;

import java.util.ArrayList;
import java.util.List;

/** Splits a line at its blanks. */
final class Words {
  /** The most characters in a word of CMS. */
  static final int LONGEST = 8;

  private Words() {}

  static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    for (String word : line.split(" ", 0)) {
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }
}
