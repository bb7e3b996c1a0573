package sixty.ibm.maintain;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import sixty.ibm.Workspace;
import sixty.ibm.dataset.Location;

/** A job whose tape 1 has three files. */
abstract class Job extends Workspace {
  static final String ONE = "ONE;A;$$END";
  static final String TWO = "TWO     1973;B;C;$$END";
  static final String THREE = "THREE;D;$$END";
  static final String TAPE = ONE + ";" + TWO + ";" + THREE;

  final Map<Integer, String> units = new HashMap<>(Map.of(1, "one", 2, "two"));

  @BeforeEach
  void mount() {
    put("one", TAPE);
  }

  Outcome run(String commands) {
    put("commands", commands);
    return call(
        host -> {
          Map<Integer, Location> located = new HashMap<>();
          units.forEach((unit, path) -> located.put(unit, host.locate(path)));
          return Maintain.run(host, host.locate("commands"), located);
        });
  }

  /** Checks tape 2, where 1, 2 and 3 alone stand for the files of tape 1. */
  void assertWritten(String expected) {
    assertDeck(
        expected
            .replaceAll("(?<=^|;)1(?=;|$)", ONE.replace("$", "\\$"))
            .replaceAll("(?<=^|;)2(?=;|$)", TWO.replace("$", "\\$"))
            .replaceAll("(?<=^|;)3(?=;|$)", THREE.replace("$", "\\$")),
        "two");
  }
}
