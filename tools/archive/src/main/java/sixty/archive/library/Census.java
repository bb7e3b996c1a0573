package sixty.archive.library;

import java.util.List;

/** How many cards each deck and correction set has, in the library's order. */
public record Census(List<DeckCount> decks, List<SetCount> sets) {
  /** A deck's cards, and the dates that Modify keeps, which are otherwise empty. */
  public record DeckCount(
      String name, boolean common, int active, int inactive, String created, String modified) {}

  /**
   * The cards that a correction set brought in.
   *
   * @param deleted how many other cards it deactivated
   * @param yanked whether it is yanked, in one deck or all
   */
  public record SetCount(String name, int active, int inactive, int deleted, boolean yanked) {}
}
