package sixty.station.teletype;

/** The control keys of a teletype. */
final class Keys {
  /** Ctrl-C. */
  static final int INTERRUPT = 3;

  /** Ctrl-D. */
  static final int END_OF_FILE = 4;

  static final int BACKSPACE = 8;

  /** Ctrl-U. */
  static final int ERASE_LINE = 21;

  static final int ESCAPE = 27;
  static final int DELETE = 127;

  /** Stands for any character beyond ASCII, so that the column of an error is right. */
  static final int FOREIGN = 0xFFFD;

  private Keys() {}
}
