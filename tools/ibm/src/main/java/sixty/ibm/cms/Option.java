package sixty.ibm.cms;

/** The options in pairs, the default of each first. */
enum Option {
  NOREP,
  REP,
  SEQ8,
  NOSEQ8,
  NOINC,
  INC,
  NOCTL,
  CTL,
  NOSTK,
  STK,
  TERM,
  NOTERM,
  DISK,
  PRINT,
  STOR,
  NOSTOR;

  Option opposite() {
    return values()[ordinal() ^ 1];
  }
}
