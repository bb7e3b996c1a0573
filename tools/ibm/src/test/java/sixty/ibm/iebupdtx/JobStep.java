package sixty.ibm.iebupdtx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import sixty.ibm.Workspace;
import sixty.ibm.dataset.Location;

/** A step whose old master is the library old/, with the member M, and whose new is new/. */
abstract class JobStep extends Workspace {
  static final String OLD = "A|10;B|20;C|30;D|40";

  /** The path for each ddname, in the order of the DD statements. */
  final Map<String, String> dd = new LinkedHashMap<>();

  @BeforeEach
  void allocate() {
    put("old/M", OLD);
    put("lib/L", "P|100;Q|200;R|300");
    dd.putAll(Map.of("SYSIN", "sysin", "SYSUT1", "old", "SYSUT2", "new/", "SYSLIB", "lib"));
  }

  Outcome run(String deck) {
    return run("", deck);
  }

  Outcome run(String parm, String deck) {
    put("sysin", deck);
    return call(
        host -> {
          Map<String, Location> located = new LinkedHashMap<>();
          dd.forEach((name, path) -> located.put(name, host.locate(path)));
          return Iebupdtx.run(host, located, parm, LocalDateTime.of(1977, 10, 15, 12, 0));
        });
  }

  /** Compares the directory of a library with JSON that has single quotes. */
  void assertDirectory(String json, String library) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    assertEquals(
        mapper.readTree(json.replace('\'', '"')),
        mapper.readTree(bytes(library + "/directory.json")));
  }
}
