package sixty.ibm.maintain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sixty.ibm.card.Card;
import sixty.ibm.dataset.CodePage;
import sixty.ibm.dataset.Printer;

/** The line printer, unit 51. */
final class Listing {
  private static final int LINE_NUMBER_STEP = 1000;
  private static final int LINES_BELOW_HEADING = 58;

  private final Printer printer;
  private boolean blank = true;
  private long lineNumber;

  Listing(Printer printer) {
    this.printer = printer;
  }

  void line(String text) {
    printer.line(text);
    blank = false;
  }

  /** Skips to a new page, unless this one is still blank. */
  void newPage() {
    if (!blank) {
      printer.newPage();
      blank = true;
    }
  }

  /** Prints a record with its line number, which starts again with each file. */
  void record(Card card, Selection.Part part) {
    lineNumber = (part == Selection.Part.NAME ? 0 : lineNumber) + LINE_NUMBER_STEP;
    String number = Long.toString(lineNumber);
    line(" ".repeat(Math.max(0, 10 - number.length())) + number + "  " + card.image());
  }

  /** The pages of one PUBLISH command. */
  final class Publication {
    private final List<Entry> index = new ArrayList<>();
    private String heading = "";
    private int page;
    private int linesLeft;

    private record Entry(String name, int page) {}

    void add(Card card, Selection.Part part) {
      if (part == Selection.Part.NAME) {
        heading = Card.trim(card.text());
        index.add(new Entry(heading, page + 1));
        linesLeft = 0;
      }
      makeRoom();
      record(card, part);
    }

    /** Prints the index, in the order of the names. */
    void finish() {
      index.sort(Comparator.comparing(Entry::name, CodePage::collate));
      heading = "INDEX";
      linesLeft = 0;
      for (Entry entry : index) {
        makeRoom();
        line(
            Card.fit(entry.name() + " " + ".".repeat(Card.WIDTH), Card.WIDTH) + " " + entry.page());
      }
    }

    private void makeRoom() {
      if (linesLeft-- == 0) {
        newPage();
        line(Card.fit(heading, Card.WIDTH) + " PAGE " + ++page);
        line("");
        linesLeft = LINES_BELOW_HEADING - 1;
      }
    }
  }
}
