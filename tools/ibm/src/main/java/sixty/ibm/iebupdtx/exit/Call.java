package sixty.ibm.iebupdtx.exit;

/** What an exit is given: the card, the operands of its USER statement, and a work area. */
public interface Call {
  /** All 80 columns of the card. */
  String card();

  /** Six characters that say where the card is from: blanks, {@code <01>} or {@code MAC}. */
  String identification();

  /** The code from the USER statement, at the right of eight characters. */
  String code();

  int seq1();

  int seq2();

  /** Moves the end of the range. The call that follows an insertion is made whatever it is. */
  void setSeq2(int seq2);

  /** The first word of the work area, which is zero for each new USER statement. */
  int statementWord();

  void setStatementWord(int value);

  /** The second word of the work area, which is zero for each new member. */
  int memberWord();

  void setMemberWord(int value);

  /** Adds a line to the listing. */
  void print(String line);
}
