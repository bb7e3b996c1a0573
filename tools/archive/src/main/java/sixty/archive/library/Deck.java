package sixty.archive.library;

import java.util.List;

/** A deck's active cards. Those of an UPDATE deck start with its DECK or COMDECK card. */
public record Deck(String name, boolean common, Coding coding, List<Card> cards) {
  public List<String> lines() {
    return cards.stream().map(Card::text).toList();
  }
}
