package sixty.ibm.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.MyersDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/** Compares the text of two decks by Myers's method. */
final class TextDiff {
  private TextDiff() {}

  static List<Hunk> between(Outline before, Outline after) {
    Shared left = new Shared(before, after);
    Shared right = new Shared(after, before);
    List<Edit> edits = new ArrayList<>(MyersDiff.INSTANCE.diff(new ByDigest(), left, right));
    edits.add(new Edit(left.size(), right.size()));
    Hunks hunks = new Hunks();
    int a = 0;
    int b = 0;
    for (Edit edit : edits) {
      while (a < edit.getBeginA()) {
        hunks.keep(left.indexes[a++], right.indexes[b++]);
      }
      a = edit.getEndA();
      b = edit.getEndB();
    }
    return hunks.finish(before.size(), after.size());
  }

  /** The cards that the other deck has too. No others can match, and they would cost much time. */
  private static final class Shared extends Sequence {
    private final Outline deck;
    private final int[] indexes;

    Shared(Outline deck, Outline other) {
      this.deck = deck;
      long[] known = IntStream.range(0, other.size()).mapToLong(other::digest).sorted().toArray();
      indexes =
          IntStream.range(0, deck.size())
              .filter(index -> Arrays.binarySearch(known, deck.digest(index)) >= 0)
              .toArray();
    }

    long digest(int at) {
      return deck.digest(indexes[at]);
    }

    @Override
    public int size() {
      return indexes.length;
    }
  }

  private static final class ByDigest extends SequenceComparator<Shared> {
    @Override
    public boolean equals(Shared a, int ai, Shared b, int bi) {
      return a.digest(ai) == b.digest(bi);
    }

    @Override
    public int hash(Shared cards, int at) {
      return Long.hashCode(cards.digest(at));
    }
  }
}
