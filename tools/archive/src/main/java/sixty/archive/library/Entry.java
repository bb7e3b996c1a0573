package sixty.archive.library;

import java.util.Arrays;
import java.util.BitSet;

/** A card and its history: which sets activated or deactivated it, the oldest first. */
final class Entry {
  private static final int[] NO_CHANGES = {};

  final Card card;

  /** The set that brought the card in, by the library's own numbering. */
  final int origin;

  /** For each later change the set's number if it activates, and its complement if not. */
  private int[] changes = NO_CHANGES;

  Entry(Card card, int origin) {
    this.card = card;
    this.origin = origin;
  }

  void addChange(int set, boolean activates) {
    changes = Arrays.copyOf(changes, changes.length + 1);
    changes[changes.length - 1] = activates ? set : ~set;
  }

  int changeCount() {
    return changes.length;
  }

  int set(int change) {
    return activates(change) ? changes[change] : ~changes[change];
  }

  boolean activates(int change) {
    return changes[change] >= 0;
  }

  /** In both languages, the newest of the sets in force decides. */
  boolean isActive(BitSet inForce) {
    for (int change = changes.length - 1; change >= 0; change--) {
      if (inForce.get(set(change))) {
        return activates(change);
      }
    }
    return inForce.get(origin);
  }
}
