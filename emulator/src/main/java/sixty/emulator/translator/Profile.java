package sixty.emulator.translator;

/** A field, and what running it has shown. Addresses are relative to RA. */
interface Profile {
  int fieldLength();

  long word(int address);

  /** Whether a word can be expected to stay as it is. */
  boolean isFixed(int address);

  boolean hasRun(int address);

  /** Whether the code at an entry forms addresses that need the end-around carry. */
  boolean addressesWrap(int entry);
}
