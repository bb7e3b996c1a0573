package sixty.ibm.iebupdtx;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands of appendix V: their synonyms, positional operands and further keywords. */
enum Operation {
  ADD("A REPL", "NAME VERSION SSI", "INCR NEW1 SEQID LIST LEVEL NEW SEQFLD SOURCE"),
  ALIAS("", "NAME", ""),
  CHANGE(
      "C CHNGE REPRO",
      "NAME VERSION SSI",
      "INCR NEW1 SEQID LIST NEWNAME LEVEL NEW SEQFLD SOURCE UPDATE"),
  COPY("", "NAME VERSION FROMSEQ TOSEQ", "DDNAME"),
  CURRENT("", "NAME VERSION", ""),
  DELETE("D DELET", "SEQ1 SEQ2", ""),
  ENDUP("", "", ""),
  FIX("F", "SEQ1 SEQ2 COL1 COL2", ""),
  GANG("G", "CODE COL", ""),
  GENALIAS("", "NAME NEWNAME", ""),
  INSERT("I", "SEQ1 INCR NEW1", ""),
  LIST("", "NAME VERSION", "DDNAME"),
  LOAD("", "", ""),
  LOCATE("L", "SEQ1", ""),
  MACRO("", "NAME VERSION", ""),
  NOTE("", "", ""),
  NUMBER("N NUMBR", "SEQ1 SEQ2 INCR NEW1", "INSERT"),
  PARM("", "", ""),
  RENAME("", "NAME NEWNAME", ""),
  REPLACE("R", "SEQ1 SEQ2 INCR NEW1", ""),
  SCAN("S", "SEQ1 SEQ2 COL1 COL2", ""),
  SCRATCH("DROP", "NAME VERSION", ""),
  SEQUENCE("Q", "INCR NEW1", ""),
  USER("", "NAME SEQ1 SEQ2 CODE", "");

  private static final Map<String, Operation> BY_NAME = new HashMap<>();
  private static final Map<Operation, List<Keyword>> POSITIONAL = new EnumMap<>(Operation.class);
  private static final Map<Operation, List<Keyword>> ALL = new EnumMap<>(Operation.class);

  static {
    for (Operation operation : values()) {
      words(operation + " " + operation.synonyms).forEach(name -> BY_NAME.put(name, operation));
      POSITIONAL.put(operation, keywords(operation.positional));
      ALL.put(operation, keywords(operation.positional + " " + operation.further));
    }
  }

  private final String synonyms;
  private final String positional;
  private final String further;

  Operation(String synonyms, String positional, String further) {
    this.synonyms = synonyms;
    this.positional = positional;
    this.further = further;
  }

  private static List<String> words(String list) {
    return Arrays.stream(list.split(" ", 0)).filter(word -> !word.isEmpty()).toList();
  }

  private static List<Keyword> keywords(String list) {
    return words(list).stream().map(Keyword::valueOf).toList();
  }

  static @Nullable Operation named(String name) {
    return BY_NAME.get(name.toUpperCase(Locale.ROOT));
  }

  List<Keyword> positional() {
    return POSITIONAL.getOrDefault(this, List.of());
  }

  boolean takes(Keyword keyword) {
    return ALL.getOrDefault(this, List.of()).contains(keyword);
  }

  boolean startsUpdate() {
    return this == ADD || this == CHANGE;
  }

  /** Whether this ends the update of a member, as opposed to being a detail of it. */
  boolean isMajor() {
    return switch (this) {
      case ADD, CHANGE, CURRENT, ENDUP, GENALIAS, LIST, LOAD, PARM, RENAME, SCRATCH -> true;
      default -> false;
    };
  }

  boolean continuesInsertion() {
    return this == COPY || this == GANG || this == MACRO || this == SEQUENCE;
  }
}
