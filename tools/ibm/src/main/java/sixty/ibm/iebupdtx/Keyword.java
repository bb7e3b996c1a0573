package sixty.ibm.iebupdtx;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operands, by the keywords that name them. */
enum Keyword {
  CODE,
  COL,
  COL1,
  COL2,
  DDNAME,
  FROMSEQ,
  INCR,
  INSERT,
  LIST,
  NAME,
  NEW1,
  NEWNAME,
  SEQ1,
  SEQ2,
  SEQID,
  SSI,
  TOSEQ,
  VERSION,
  // These are IEBUPDTE's, and have no effect here.
  LEVEL,
  NEW,
  SEQFLD,
  SOURCE,
  UPDATE;

  private static final Map<String, Keyword> BY_NAME =
      new HashMap<>(Map.of("MEMBER", NAME, "V", VERSION));

  static {
    for (Keyword keyword : values()) {
      BY_NAME.put(keyword.name(), keyword);
    }
  }

  static @Nullable Keyword named(String name) {
    return BY_NAME.get(name);
  }
}
