package sixty.toolchain.compiler.optimizer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import sixty.toolchain.compiler.ir.Graph;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Routine;

/** The routines that the roots reach as things stand, and the calls of each. */
final class CallGraph {
  private final List<Routine> roots;
  private final Map<Routine, List<Node>> calls = new LinkedHashMap<>();

  /** Each graph is prepared before its calls are followed. */
  CallGraph(List<Routine> roots, Consumer<Graph> preparation) {
    this.roots = roots;
    roots.forEach(root -> reach(root, preparation));
  }

  private List<Node> reach(Routine routine, Consumer<Graph> preparation) {
    List<Node> sites = calls.get(routine);
    if (sites == null) {
      sites = new ArrayList<>();
      calls.put(routine, sites);
      preparation.accept(routine.graph());
      routine.graph().calls().forEach(call -> reach(call.callee(), preparation).add(call));
    }
    return sites;
  }

  Set<Routine> routines() {
    return calls.keySet();
  }

  /** Whether code outside all routines calls it. */
  boolean isRoot(Routine routine) {
    return roots.contains(routine);
  }

  List<Node> callsOf(Routine routine) {
    return calls.getOrDefault(routine, List.of());
  }

  boolean hasOneCaller(Routine routine) {
    return !isRoot(routine) && callsOf(routine).size() == 1;
  }
}
