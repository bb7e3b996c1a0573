package sixty.archive.modset;

import java.util.List;
import java.util.Set;
import sixty.archive.library.Deck;

/**
 * How a folder differs from a library.
 *
 * @param common the names of the added decks that are called, or said to be common
 */
record Changes(List<Edited> edited, List<Text> added, Set<String> common, List<Deck> removed) {
  /** A deck, and the other text that its file has. */
  record Edited(Deck deck, Text text) {}

  boolean isEmpty() {
    return edited.isEmpty() && added.isEmpty() && removed.isEmpty();
  }
}
