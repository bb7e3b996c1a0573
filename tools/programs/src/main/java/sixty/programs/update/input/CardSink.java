package sixty.programs.update.input;

import sixty.programs.update.library.Card;

/** Takes cards of text, and gives them their identifiers. */
@FunctionalInterface
interface CardSink {
  void add(Card card);
}
