package sixty.programs.modify.output;

import sixty.programs.modify.library.CharacterSets;
import sixty.programs.modify.library.Columns;
import sixty.programs.modify.library.DeckHeader;
import sixty.programs.modify.library.DeckLine;
import sixty.programs.modify.library.Identifier;
import sixty.programs.modify.report.Report;
import sixty.programs.modify.report.Tally;
import sixty.programs.runtime.CioFile;
import sixty.programs.runtime.Line;

/** Writes lines of decks as card images, in the 64-character set. */
class TextFile {
  protected final CioFile file;
  protected final CharacterSets sets = new CharacterSets();

  private final Line image = new Line(Columns.LINE_CAPACITY);
  protected final Tally losses;
  private int width;
  private boolean sequenced;

  /** The pattern is for the {@link Tally} of lines that lose text. */
  TextFile(CioFile file, Layout layout, String lossPattern) {
    this.file = file;
    losses = new Tally(lossPattern);
    width = layout.width();
    sequenced = layout.isSequenced();
  }

  int width() {
    return width;
  }

  void setWidth(int width) {
    this.width = width;
  }

  boolean isSequenced() {
    return sequenced;
  }

  void setSequenced(boolean sequenced) {
    this.sequenced = sequenced;
  }

  /** Writes a line, which it may convert in place. */
  void write(DeckHeader header, DeckLine line) {
    boolean ascii = header.prefix().isAscii();
    if (!header.prefix().isSet64()) {
      sets.to64(line.text(), ascii);
    }
    line.text().expandInto(image.clear());
    if (sequenced) {
      long identifier = header.identifier(line);
      if (Columns.cut(image, width, ascii)) {
        losses.add(identifier);
      }
      Identifier.appendSequenceField(image.padTo(Columns.codes(image, width, ascii)), identifier);
    }
    image.write(file);
  }

  void tellLosses(Report report) {
    losses.tell(report);
  }
}
