package sixty.programs.modify.store;

import sixty.emulator.word.DisplayCode;
import sixty.programs.modify.library.Directory;
import sixty.programs.modify.store.Decks.Mark;
import sixty.programs.nos.Cio;
import sixty.programs.runtime.CioFile;
import sixty.programs.runtime.ScratchFile;
import sixty.programs.runtime.Step;

/** Writes a library: deck records as they stand, the directory, and an end of file. */
public final class NewLibrary {
  private static final long ENTRIES = DisplayCode.name("ZZZZZG2");

  private final Decks decks;

  private final CioFile file;
  private final ScratchFile entries = new ScratchFile(ENTRIES, 4 * Cio.PRU, 2 * Cio.PRU);

  /** Counted and not asked of the system, so that it holds when a tape is copied to disk. */
  private int address;

  /** The file is only a buffer, which others may use between libraries. */
  public NewLibrary(Decks decks, CioFile file) {
    this.decks = decks;

    this.file = file;
  }

  public void write(long name, EditList list) {
    start(name);
    for (int deck = list.first(); deck >= 0; deck = list.after(deck)) {
      add(deck);
    }
    end();
  }

  /** Writes every deck known so far. */
  public void writeAll(long name) {
    start(name);
    for (int deck = 0; deck < decks.count(); deck++) {
      add(deck);
    }
    end();
  }

  private void start(long name) {
    file.switchTo(name);
    file.rewind();
    address = 1;
  }

  private void add(int deck) {
    Directory.writeEntry(entries, decks.name(deck), decks.is(deck, Mark.COMMON), address);
    address += file.copyRecord(decks.file(deck), decks.address(deck)) / Cio.PRU + 1;
  }

  private void end() {
    Directory.writeHeader(file, Step.date(), entries.size() / Directory.ENTRY_WORDS);
    while (entries.hasNext()) {
      file.write(entries.next());
    }
    entries.release();
    file.endFile();
    file.rewind();
  }
}
