package sixty.ibm.diff;

/**
 * Old cards that give way to new ones. Each range is of indexes from 0, with its end left out.
 *
 * @param first the number for the first new card; 0 if the new cards keep their own
 * @param increment the step between the numbers of the new cards
 */
public record Hunk(int oldStart, int oldEnd, int newStart, int newEnd, int first, int increment) {
  Hunk(int oldStart, int oldEnd, int newStart, int newEnd) {
    this(oldStart, oldEnd, newStart, newEnd, 0, 0);
  }

  public boolean deletes() {
    return oldStart < oldEnd;
  }

  public boolean inserts() {
    return newStart < newEnd;
  }
}
