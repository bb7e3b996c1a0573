package sixty.archive.library;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Neighbouring cards to which the same yanks apply. It remembers which were active when last asked,
 * so that a step of the history costs only as much as it changes.
 */
final class Stretch {
  final List<Entry> entries;

  /** The sets that the cards' histories name. */
  private final int[] sets;

  private final BitSet inForce = new BitSet();
  private List<Card> active = List.of();

  Stretch(List<Entry> entries) {
    this.entries = List.copyOf(entries);
    BitSet named = new BitSet();
    for (Entry entry : entries) {
      named.set(entry.origin);
      for (int change = 0; change < entry.changeCount(); change++) {
        named.set(entry.set(change));
      }
    }
    sets = named.stream().toArray();
  }

  /** The active cards; the very same list as last time if the same sets are in force. */
  List<Card> active(IntPredicate isInForce) {
    boolean changed = false;
    for (int set : sets) {
      if (inForce.get(set) != isInForce.test(set)) {
        inForce.flip(set);
        changed = true;
      }
    }
    if (changed) {
      active = new ArrayList<>(entries.size());
      for (Entry entry : entries) {
        if (entry.isActive(inForce)) {
          active.add(entry.card);
        }
      }
    }
    return active;
  }

  /** Whether one of the cards was active when {@link #active} was last asked. */
  boolean wasActive(Entry entry) {
    return entry.isActive(inForce);
  }
}
