package sixty.ibm.cms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import sixty.ibm.Workspace;
import sixty.ibm.dataset.Location;

/** A folder with the source P ASSEMBLE in it. */
abstract class CmsWorkspace extends Workspace {
  static final String SOURCE = "A|1000;B|2000;C|3000;D|4000";
  static final String RESULT = "$P.ASSEMBLE";

  final Map<String, String> modes = new HashMap<>();

  @BeforeEach
  void putSource() {
    put("P.ASSEMBLE", SOURCE);
  }

  Outcome update(String line) {
    return call(
        host -> {
          Map<String, Location> folders = new HashMap<>();
          modes.forEach((mode, path) -> folders.put(mode, host.locate(path)));
          return CmsUpdate.run(host, List.of(line), folders);
        });
  }

  Outcome apply(String deck, String options) {
    put("P.UPDATE", deck);
    return update("P (" + options);
  }
}
