package sixty.ibm.cms;

import sixty.ibm.card.Card;
import sixty.ibm.card.Deck;
import sixty.ibm.dataset.Location;

/** A file that has been found and read. Its mode is that of the disk it is on. */
record CmsFile(FileId id, Location location, Deck cards) {
  /** How the terminal shows a record, given with its number from 1. */
  String show(int number, Card card) {
    String line = "FILE '" + id + "', REC # " + number + " = " + Card.trim(card.text());
    return card.hasField() ? line + " (" + card.field() + ")" : line;
  }
}
