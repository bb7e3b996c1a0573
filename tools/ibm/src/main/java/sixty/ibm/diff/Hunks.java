package sixty.ibm.diff;

import java.util.ArrayList;
import java.util.List;

/** Turns the pairs of cards that stay, in rising order, into the hunks between them. */
final class Hunks {
  private final List<Hunk> hunks = new ArrayList<>();
  private int nextOld;
  private int nextNew;

  void keep(int oldIndex, int newIndex) {
    if (oldIndex > nextOld || newIndex > nextNew) {
      hunks.add(new Hunk(nextOld, oldIndex, nextNew, newIndex));
    }
    nextOld = oldIndex + 1;
    nextNew = newIndex + 1;
  }

  List<Hunk> finish(int oldSize, int newSize) {
    keep(oldSize, newSize);
    return hunks;
  }
}
