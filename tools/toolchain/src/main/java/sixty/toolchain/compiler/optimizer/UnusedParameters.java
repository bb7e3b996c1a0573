package sixty.toolchain.compiler.optimizer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Routine;

/** Takes the parameters that a routine does not use out of it and out of its calls. */
final class UnusedParameters {
  private UnusedParameters() {}

  static void remove(CallGraph program) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Routine routine : program.routines()) {
        Cleaner.removeDeadNodes(routine.graph());
        changed |= !program.isRoot(routine) && remove(routine, program.callsOf(routine));
      }
    }
  }

  private static boolean remove(Routine routine, List<Node> calls) {
    Set<Node> used = new HashSet<>();
    routine.graph().blocks().forEach(it -> it.all().forEach(node -> used.addAll(node.inputs())));
    List<Node> parameters = routine.graph().parameters();
    for (int n = parameters.size() - 1; n >= 0; n--) {
      if (!used.contains(parameters.get(n))) {
        for (Node call : calls) {
          call.inputs().remove(n);
        }
      }
    }
    return parameters.retainAll(used);
  }
}
