package sixty.toolchain.compiler.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sixty.toolchain.compiler.ir.Graph;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Routine;

/**
 * Follows values through the whole program: into parameters and fields, and out of calls. It finds
 * those that are always the same, never null, or never negative.
 */
final class ValueFlow {
  /** A node that takes its values from a place, and the bits that it was known to keep within. */
  private record Source(Values values, long mask) {}

  private final CallGraph program;

  /** By field's location, by routine for its result, and by node for a parameter or a phi. */
  private final Map<Object, Values> places = new HashMap<>();

  private final Map<Node, Source> sources = new HashMap<>();
  private final Map<Routine, List<Node>> nodes = new LinkedHashMap<>();

  private ValueFlow(CallGraph program) {
    this.program = program;
  }

  static void infer(CallGraph program) {
    ValueFlow flow = new ValueFlow(program);
    program.routines().forEach(flow::findSources);
    for (boolean changed = true; changed; ) {
      flow.nodes.forEach(flow::propagate);
      changed = false;
      for (Values values : flow.places.values()) {
        changed |= values.endRound();
      }
    }
    flow.nodes.forEach(flow::apply);
  }

  private Values place(Object key) {
    return places.computeIfAbsent(key, ignored -> new Values());
  }

  private void findSources(Routine routine) {
    Graph graph = routine.graph();
    List<Node> all = new ArrayList<>(program.isRoot(routine) ? List.of() : graph.parameters());
    all.removeIf(parameter -> parameter.current() != parameter);
    graph.blocks().forEach(block -> all.addAll(block.all()));
    nodes.put(routine, all);
    for (Node node : all) {
      switch (node.op()) {
        case PARAMETER, PHI -> sources.put(node, new Source(place(node), node.bits()));
        case CALL -> sources.put(node, new Source(place(node.callee()), node.bits()));
        case LOAD -> findField(node, graph);
        default -> {}
      }
    }
  }

  private void findField(Node load, Graph graph) {
    List<@Nullable Object> initialValues = load.location().initialValues();
    if (initialValues != null) {
      if (!places.containsKey(load.location())) {
        initialValues.forEach(value -> place(load.location()).add(graph.constant(value)));
      }
      sources.put(load, new Source(place(load.location()), load.bits()));
    }
  }

  private void propagate(Routine routine, List<Node> all) {
    for (Node node : all) {
      Source source = sources.get(node);
      if (source != null) {
        node.withBits(source.values().bits() & source.mask());
      }
    }
    KnownBits.infer(routine.graph());
    for (Node node : all) {
      switch (node.op()) {
        case PHI -> node.inputs().forEach(input -> pass(input, node));
        case STORE -> pass(node.input(2), node.location());
        case RETURN -> node.inputs().forEach(result -> pass(result, routine));
        case CALL -> {
          for (int n = 0; n < node.inputs().size(); n++) {
            pass(node.input(n), node.callee().graph().parameters().get(n));
          }
        }
        default -> {}
      }
    }
  }

  private void pass(Node value, Object key) {
    Source source = sources.get(value);
    if (source == null) {
      place(key).add(value);
    } else {
      place(key).add(source.values(), value);
    }
  }

  private void apply(Routine routine, List<Node> all) {
    for (Node node : all) {
      Source source = sources.get(node);
      if (source != null) {
        source.values().applyTo(node, routine.graph());
      }
    }
  }
}
