package sixty.toolchain.compiler.optimizer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sixty.toolchain.compiler.ir.Block;
import sixty.toolchain.compiler.ir.Graph;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Op;
import sixty.toolchain.compiler.ir.Test;

/** Removes decided branches, and the blocks and nodes that nothing needs. */
final class Cleaner {
  private Cleaner() {}

  /** Tells whether the flow of control changed. */
  static boolean clean(Graph graph) {
    boolean changed = false;
    for (Block block : graph.blocks()) {
      changed |= decide(graph, block);
    }
    List<Block> blocks = graph.blocks();
    Set<Block> reachable = new HashSet<>(blocks);
    for (Block block : blocks) {
      for (Block predecessor : List.copyOf(block.predecessors())) {
        if (!reachable.contains(predecessor)) {
          predecessor.unlink(block);
        }
      }
    }
    for (boolean again = true; again; ) {
      again = false;
      for (Block block : blocks) {
        again |= block.phis().removeIf(Cleaner::replacedByOnlyInput);
      }
      changed |= again;
    }
    blocks.forEach(Cleaner::absorbSuccessors);
    removeDeadNodes(graph);
    return changed;
  }

  private static boolean decide(Graph graph, Block block) {
    Node end = block.end();
    if (!(end.is(Op.BRANCH) || end.is(Op.TABLE)) || !end.input(0).is(Op.CONSTANT)) {
      return false;
    }
    int taken;
    if (end.is(Op.BRANCH)) {
      taken = end.test().holdsForAll(Test.Signs.of(end.input(0))) ? 1 : 0;
    } else {
      // With an index outside the table, the tests before it keep control from coming here.
      taken = end.table()[(int) Math.min(end.input(0).value(), end.table().length - 1)];
    }
    Block target = block.successors().get(taken);
    List.copyOf(block.successors()).stream().filter(it -> it != target).forEach(block::unlink);
    block.finish(graph.node(Op.JUMP));
    return true;
  }

  private static boolean replacedByOnlyInput(Node phi) {
    List<Node> others = phi.inputs().stream().filter(input -> input != phi).distinct().toList();
    if (others.size() == 1) {
      phi.replaceWith(others.get(0));
    }
    return others.size() == 1;
  }

  private static void absorbSuccessors(Block block) {
    while (block.successors().size() == 1 && block.successors().get(0).predecessors().size() == 1) {
      Block next = block.successors().get(0);
      block.nodes().addAll(next.nodes());
      block.takeExit(next);
    }
  }

  static void removeDeadNodes(Graph graph) {
    List<Block> blocks = graph.blocks();
    Set<Node> live = new HashSet<>();
    Deque<Node> work = new ArrayDeque<>();
    blocks.forEach(
        block -> block.steps().stream().filter(node -> node.op().hasEffect()).forEach(work::add));
    while (!work.isEmpty()) {
      Node node = work.pop();
      if (live.add(node)) {
        work.addAll(node.inputs());
      }
    }
    for (Block block : blocks) {
      block.phis().retainAll(live);
      block.nodes().retainAll(live);
    }
  }
}
