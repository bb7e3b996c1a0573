package sixty.programs.update.correct;

/** Where a card comes from. */
enum Origin {
  /** The old or the merge library. */
  OLD,
  /** A correction set of this run. */
  INSERTED,
  /** An ADDFILE of this run. */
  ADDED
}
