package sixty.ibm.iebupdtx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import sixty.ibm.card.Card;
import sixty.ibm.card.Deck;
import sixty.ibm.card.SequenceField;
import sixty.ibm.dataset.Library;

/**
 * Punches the deck of the option DECK. It compares the old master with the new by number, so one
 * plain deck stands for any number of levels, edits and exits.
 */
final class Punch {
  private static final int NONE = SequenceField.NONE;

  private final Run run;
  private final Statement header;
  private final boolean extended;
  private final Deck deck;
  private int firstDeleted = NONE;
  private int lastDeleted = NONE;

  Punch(Run run, Statement header) {
    this.run = run;
    this.header = header;
    this.extended = run.parm().has(Parm.Flag.DECKQ);
    this.deck = new Deck(run.scratch(), DataSets.SYSPUNCH);
  }

  void punch(Deck old, Deck result, String ssi, Set<String> aliases) {
    String name = header.optionalName(Keyword.NAME);
    Library library = run.dataSets().outputLibrary(DataSets.SYSPUNCH, false);
    String obstacle = obstacle(old, false) + obstacle(result, true);
    if (library != null && name.isEmpty()) {
      run.report().issue(Message.PUNCH_NOT_SEQUENTIAL, "a deck with no name is not punched");
      return;
    } else if (!obstacle.isEmpty()) {
      run.report().issue(Message.DECK_INCOMPATIBLE, "none is punched:" + obstacle);
      return;
    }
    statement("CHANGE " + String.join(",", operands(name, ssi, id(old), id(result))));
    if (!compare(old.iterator(), result.iterator())) {
      run.report().issue(Message.DECK_INCOMPATIBLE, "none is punched: a new card starts with ./");
      return;
    }
    result.clear();
    if (!header.has(Keyword.NEWNAME) || extended) {
      aliases.forEach(alias -> statement("ALIAS NAME=" + alias));
    }
    if (library == null) {
      run.dataSets().append(DataSets.SYSPUNCH, deck);
    } else {
      library.store(name, deck, Library.Entry.PLAIN);
    }
  }

  private List<String> operands(String name, String ssi, String oldId, String newId) {
    List<String> operands = new ArrayList<>();
    if (!name.isEmpty()) {
      operands.add("NAME=" + name);
    }
    if (!ssi.isEmpty()) {
      operands.add("SSI=" + ssi);
    }
    if (extended && header.has(Keyword.NEWNAME)) {
      operands.add("NEWNAME=" + header.name(Keyword.NEWNAME));
    }
    if (extended && !newId.equals(oldId)) {
      operands.add("SEQID=" + (newId.isEmpty() ? "0" : newId));
    }
    return operands;
  }

  /** Why a deck cannot address these cards; empty if it can. */
  private static String obstacle(Deck cards, boolean isNew) {
    int last = NONE;
    for (Deck.Cursor cursor = cards.iterator(); cursor.hasNext(); ) {
      Card card = cursor.next();
      if (isNew && !card.hasField()) {
        continue;
      } else if (number(card) <= last) {
        return " card "
            + cursor.index()
            + " of the "
            + (isNew ? "new" : "old")
            + " master has no number in order.";
      }
      last = number(card);
    }
    return "";
  }

  /** Punches the differences, and tells whether a deck can carry them all. */
  private boolean compare(Deck.Cursor old, Deck.Cursor result) {
    int previous = 0;
    boolean inserting = false;
    while (result.hasNext()) {
      Card card = result.next();
      boolean kept = false;
      if (card.hasField()) {
        previous = number(card);
        while (old.hasNext() && number(old.peek()) < previous) {
          delete(old.next());
        }
        kept = old.hasNext() && number(old.peek()) == previous && sameText(old.next(), card);
        endDeletion();
      } else if (!inserting) {
        // Only IMPLSEQ leaves a new card without a number.
        statement(
            extended
                ? "INSERT " + previous
                : "NUMBER SEQ1=%d,NEW1=%d,INCR=1,INSERT=YES".formatted(previous, previous + 1));
      }
      inserting = !card.hasField();
      if (!kept && card.startsWith(Fields.MARK)) {
        return false;
      } else if (!kept) {
        deck.add(card);
      }
    }
    old.forEachRemaining(this::delete);
    endDeletion();
    return true;
  }

  private static boolean sameText(Card old, Card card) {
    return old.text().equals(card.text());
  }

  private void delete(Card card) {
    lastDeleted = number(card);
    firstDeleted = firstDeleted == NONE ? lastDeleted : firstDeleted;
  }

  private void endDeletion() {
    if (firstDeleted != NONE) {
      statement("DELETE SEQ1=%08d,SEQ2=%08d".formatted(firstDeleted, lastDeleted));
      firstDeleted = NONE;
    }
  }

  private void statement(String text) {
    deck.add(new Card(Fields.MARK + " " + text));
  }

  private static int number(Card card) {
    return SequenceField.number(card.field());
  }

  private static String id(Deck cards) {
    for (Card card : cards) {
      if (card.hasField()) {
        return SequenceField.id(card.field());
      }
    }
    return "";
  }
}
