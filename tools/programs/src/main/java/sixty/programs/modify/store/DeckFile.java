package sixty.programs.modify.store;

import sixty.programs.modify.library.DeckReader;
import sixty.programs.modify.report.Message;
import sixty.programs.modify.report.Report;
import sixty.programs.modify.store.Decks.Mark;
import sixty.programs.runtime.Line;
import sixty.programs.runtime.RandomReader;
import sixty.programs.runtime.WordSource;

/** Reads one deck at a time, from whichever file holds it. */
public final class DeckFile {
  private final Decks decks;
  private final Report report;
  private final RandomReader words;
  private final DeckReader reader;
  private int deck;

  public DeckFile(Decks decks, Report report, int bufferWords) {
    this.decks = decks;
    this.report = report;
    words = new RandomReader(bufferWords);
    reader = new DeckReader(words);
  }

  /** Reads a deck's header. The reader is the same for every deck. */
  public DeckReader open(int deck) {
    record(deck);
    reader.open();
    return reader;
  }

  /** The words of a deck's record, as they are. */
  WordSource record(int deck) {
    this.deck = deck;
    words.open(decks.file(deck), decks.address(deck));
    return words;
  }

  public DeckReader reader() {
    return reader;
  }

  /** Where the next line starts, for {@link #resume}. */
  public int offset() {
    return words.offset();
  }

  /** Returns to a deck that was left for another. */
  public void resume(int deck, int offset) {
    open(deck);
    words.seek(offset);
    reader.resumeAt(offset);
  }

  /** After the last line: whether it was the record's end. Damage is reported once a deck. */
  public boolean endedWell() {
    if (reader.isDamaged() && !decks.is(deck, Mark.DAMAGED)) {
      decks.mark(deck, Mark.DAMAGED);
      Line cause = report.say().of("");
      reader.describeDamage(cause);
      report.damage(Message.PL_ERROR, decks.name(deck), cause.append("."));
    }
    return !reader.isDamaged();
  }
}
