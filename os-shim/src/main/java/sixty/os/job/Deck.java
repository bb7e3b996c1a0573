package sixty.os.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sixty.emulator.host.HostFileException;
import sixty.os.control.Limits;
import sixty.os.control.Statement;
import sixty.os.file.CodedLine;
import sixty.os.file.Copier;
import sixty.os.file.DiskFile;
import sixty.os.file.LocalFile;
import sixty.os.file.Records;
import sixty.os.file.Scratch;
import sixty.os.text.TextReader;

/** The cards of one job, waiting for the reader. Close it to give its storage back. */
public final class Deck implements AutoCloseable {
  private static final int MOST_JOBS = 2000;

  /** Many decks may wait at once, so each keeps little on the heap. */
  private static final int HEAP_PAGES = 2;

  private final DiskFile cards = new DiskFile(new Scratch(Limits.LOCAL.diskPrus(), HEAP_PAGES));

  private Deck() {}

  /**
   * Reads host text and returns its jobs. Text without a card gives one job, which will abort.
   *
   * @param name what messages call the text
   * @param folder where {@code ~include} looks; null refuses it
   * @param notes hears what was changed on the way
   * @throws HostFileException with line and column, if the text cannot be punched
   */
  public static List<Deck> read(
      InputStream in, String name, @Nullable Path folder, boolean ascii, Consumer<String> notes) {
    List<Deck> decks = new ArrayList<>();
    try {
      TextReader.readDeck(in, name, folder, ascii, notes, () -> add(decks, name));
    } catch (RuntimeException e) {
      decks.forEach(Deck::close);
      throw e;
    }
    return decks.isEmpty() ? List.of(new Deck()) : decks;
  }

  private static LocalFile add(List<Deck> decks, String name) {
    if (decks.size() == MOST_JOBS) {
      throw new HostFileException(name + ": a deck may hold " + MOST_JOBS + " jobs");
    }
    Deck deck = new Deck();
    decks.add(deck);
    return deck.cards;
  }

  /** A deck with all the records of a file. */
  public static Deck copyOf(LocalFile file) {
    Deck deck = new Deck();
    try {
      file.rewind();
      new Copier(file, deck.cards).rest();
    } catch (RuntimeException e) {
      deck.close();
      throw e;
    }
    return deck;
  }

  /** The deck that {@link #store} wrote to a host file. */
  public static Deck load(Path image) {
    Deck deck = new Deck();
    try {
      Records.load(image, image.toString(), deck.cards);
    } catch (RuntimeException e) {
      deck.close();
      throw e;
    }
    return deck;
  }

  /** Writes the deck as a tape image, which holds binary records too. */
  public void store(OutputStream out) throws IOException {
    Records.store(cards, out);
  }

  /** The name on the job card, or JOB if there is none. */
  public String jobName() {
    String card = CodedLine.read(cards());
    return JobCard.name(card == null ? new Statement("") : ControlRecord.statement(card, true));
  }

  /** The cards, rewound. They stay the deck's own. */
  public DiskFile cards() {
    cards.rewind();
    return cards;
  }

  @Override
  public void close() {
    cards.discard();
  }
}
