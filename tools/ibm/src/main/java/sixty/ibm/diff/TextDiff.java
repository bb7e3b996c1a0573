package sixty.ibm.diff;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.MyersDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/**
 * Compares the text of two decks by Myers's method. Its time grows with the square of the changes,
 * so long decks are cut at their {@link Anchors}, and what is still long is cut in half. That can
 * make the hunks larger than they need be, but never wrong.
 */
final class TextDiff {
  /** The most cards, of both decks together, that are compared in one piece. */
  private static final int LONGEST_PIECE = 2000;

  private final int[] oldIndexes;
  private final int[] newIndexes;
  private final long[] left;
  private final long[] right;
  private final Hunks hunks = new Hunks();

  private TextDiff(Outline before, Outline after) {
    oldIndexes = shared(before, after);
    newIndexes = shared(after, before);
    left = Arrays.stream(oldIndexes).mapToLong(before::digest).toArray();
    right = Arrays.stream(newIndexes).mapToLong(after::digest).toArray();
  }

  static List<Hunk> between(Outline before, Outline after) {
    TextDiff diff = new TextDiff(before, after);
    diff.matchAll();
    return diff.hunks.finish(before.size(), after.size());
  }

  /** The cards that the other deck has too. No others can match, and they would cost much time. */
  private static int[] shared(Outline deck, Outline other) {
    long[] known = IntStream.range(0, other.size()).mapToLong(other::digest).sorted().toArray();
    return IntStream.range(0, deck.size())
        .filter(index -> Arrays.binarySearch(known, deck.digest(index)) >= 0)
        .toArray();
  }

  private void matchAll() {
    int a = 0;
    int b = 0;
    if (left.length + right.length > LONGEST_PIECE) {
      Anchors anchors = new Anchors(left, right);
      for (int i = 0; i < anchors.size(); i++) {
        match(a, anchors.left(i), b, anchors.right(i));
        a = anchors.left(i);
        b = anchors.right(i);
      }
    }
    match(a, left.length, b, right.length);
  }

  /** Keeps the cards that two ranges have in common. */
  private void match(int fromA, int toA, int fromB, int toB) {
    int head = 0;
    int most = Math.min(toA - fromA, toB - fromB);
    while (head < most && left[fromA + head] == right[fromB + head]) {
      head++;
    }
    int tail = 0;
    while (head + tail < most && left[toA - 1 - tail] == right[toB - 1 - tail]) {
      tail++;
    }
    keep(fromA, fromB, head);
    if (head + tail < most) {
      matchMiddle(fromA + head, toA - tail, fromB + head, toB - tail);
    }
    keep(toA - tail, toB - tail, tail);
  }

  private void matchMiddle(int fromA, int toA, int fromB, int toB) {
    if (toA - fromA + toB - fromB > LONGEST_PIECE) {
      match(fromA, (fromA + toA) / 2, fromB, (fromB + toB) / 2);
      match((fromA + toA) / 2, toA, (fromB + toB) / 2, toB);
      return;
    }
    int a = fromA;
    int b = fromB;
    Piece one = new Piece(left, fromA, toA);
    for (Edit edit : MyersDiff.INSTANCE.diff(new ByDigest(), one, new Piece(right, fromB, toB))) {
      keep(a, b, fromA + edit.getBeginA() - a);
      a = fromA + edit.getEndA();
      b = fromB + edit.getEndB();
    }
    keep(a, b, toA - a);
  }

  private void keep(int a, int b, int count) {
    for (int i = 0; i < count; i++) {
      hunks.keep(oldIndexes[a + i], newIndexes[b + i]);
    }
  }

  private static final class Piece extends Sequence {
    private final long[] digests;

    Piece(long[] all, int from, int to) {
      digests = Arrays.copyOfRange(all, from, to);
    }

    @Override
    public int size() {
      return digests.length;
    }
  }

  private static final class ByDigest extends SequenceComparator<Piece> {
    @Override
    public boolean equals(Piece a, int ai, Piece b, int bi) {
      return a.digests[ai] == b.digests[bi];
    }

    @Override
    public int hash(Piece cards, int at) {
      return Long.hashCode(cards.digests[at]);
    }
  }
}
