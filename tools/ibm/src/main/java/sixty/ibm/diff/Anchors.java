package sixty.ibm.diff;

import java.util.Arrays;

/**
 * Places where two long decks surely agree: runs of cards that occur once in each, and in the same
 * order. They cut a comparison into small ones.
 */
final class Anchors {
  /** Single cards of a program repeat too often to serve. */
  private static final int RUN = 4;

  private static final int NONE = -1;

  private final int[] partners;
  private final int[] starts;

  /** The anchors of two decks, which are given as the digests of their cards. */
  Anchors(long[] before, long[] after) {
    partners = partners(runs(before), runs(after));
    // Patience sorting finds the longest chain of partners that rise.
    int[] ends = new int[partners.length];
    int[] endPartners = new int[partners.length];
    int[] previous = new int[partners.length];
    int length = 0;
    for (int at = 0; at < partners.length; at++) {
      if (partners[at] != NONE) {
        int pile = -1 - Arrays.binarySearch(endPartners, 0, length, partners[at]);
        previous[at] = pile == 0 ? NONE : ends[pile - 1];
        ends[pile] = at;
        endPartners[pile] = partners[at];
        length = Math.max(length, pile + 1);
      }
    }
    starts = new int[length];
    for (int i = length - 1; i >= 0; i--) {
      starts[i] = i == length - 1 ? ends[i] : previous[starts[i + 1]];
    }
  }

  int size() {
    return starts.length;
  }

  /** Where an anchor starts in the first deck. */
  int left(int anchor) {
    return starts[anchor];
  }

  /** Where it starts in the second. */
  int right(int anchor) {
    return partners[starts[anchor]];
  }

  private static long[] runs(long[] cards) {
    long[] runs = new long[Math.max(cards.length - RUN + 1, 0)];
    for (int at = 0; at < runs.length; at++) {
      for (int i = 0; i < RUN; i++) {
        runs[at] = Outline.mix(runs[at], cards[at + i]);
      }
    }
    return runs;
  }

  /** For each run on the left, its place on the right if it occurs once on each side. */
  private static int[] partners(long[] left, long[] right) {
    long[] sortedLeft = Arrays.stream(left).sorted().toArray();
    long[] sortedRight = Arrays.stream(right).sorted().toArray();
    int[] places = new int[right.length];
    for (int at = 0; at < right.length; at++) {
      places[Arrays.binarySearch(sortedRight, right[at])] = at;
    }
    int[] partners = new int[left.length];
    for (int at = 0; at < left.length; at++) {
      int rank = onlyRank(sortedRight, left[at]);
      partners[at] = rank == NONE || onlyRank(sortedLeft, left[at]) == NONE ? NONE : places[rank];
    }
    return partners;
  }

  private static int onlyRank(long[] sorted, long value) {
    int rank = Arrays.binarySearch(sorted, value);
    boolean once =
        rank >= 0
            && (rank == 0 || sorted[rank - 1] != value)
            && (rank == sorted.length - 1 || sorted[rank + 1] != value);
    return once ? rank : NONE;
  }
}
