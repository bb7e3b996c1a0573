package sixty.toolchain.compiler.front;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import sixty.toolchain.compiler.ir.Block;
import sixty.toolchain.compiler.ir.Fault;
import sixty.toolchain.compiler.ir.Graph;
import sixty.toolchain.compiler.ir.Location;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Op;
import sixty.toolchain.compiler.ir.Routine;
import sixty.toolchain.compiler.ir.Test;

/** Adds nodes at the end of a graph's current block. */
final class Builder {
  private static final int FEWEST_TABLE_CASES = 4;
  private static final int MOST_ENTRIES_A_CASE = 4;

  private final Graph graph = new Graph();
  private Block block = graph.entry();

  Graph graph() {
    return graph;
  }

  void enter(Block next) {
    block = next;
  }

  Node number(long number) {
    return graph.number(number);
  }

  Node add(Op op, Node... inputs) {
    Node node = graph.node(op, inputs);
    block.nodes().add(node);
    return node;
  }

  Node load(Location location, Node base, Node offset) {
    return add(Op.LOAD, base, offset).withDetail(location).withBits(location.bits());
  }

  void store(Location location, Node base, Node offset, Node value) {
    add(Op.STORE, base, offset, value).withDetail(location);
  }

  Node call(Routine callee, Node... arguments) {
    return add(Op.CALL, arguments).withDetail(callee).withBits(callee.resultBits());
  }

  void check(Test test, Node value, Fault fault) {
    add(Op.CHECK, value).withTest(test).withDetail(fault);
  }

  Node nonNull(Node reference) {
    check(Test.NONZERO, reference, Fault.NULL);
    return reference;
  }

  /** Ends the block with a return or a halt. What is added next can never run. */
  void leave(Op op, Node... inputs) {
    block.finish(graph.node(op, inputs));
    block = new Block();
  }

  void jump(Block target) {
    block.finish(graph.node(Op.JUMP), target);
  }

  /** Builds what happens when a test holds, and goes on where it does not. */
  void when(Test test, Node value, Runnable taken) {
    Block yes = new Block();
    Block no = new Block();
    block.finish(graph.node(Op.BRANCH, value).withTest(test), no, yes);
    block = yes;
    taken.run();
    block = no;
  }

  /** Builds a switch. The action is given a target and must end the block; it may come twice. */
  <T> void select(Node key, SortedMap<Integer, T> cases, T otherwise, Consumer<T> action) {
    long span = cases.isEmpty() ? 0 : (long) cases.lastKey() - cases.firstKey() + 1;
    if (cases.size() < FEWEST_TABLE_CASES) {
      cases.forEach((at, target) -> when(Test.ZERO, less(key, at), () -> action.accept(target)));
      action.accept(otherwise);
    } else if (span <= (long) MOST_ENTRIES_A_CASE * cases.size()) {
      table(key, cases, otherwise, action);
    } else {
      int middle = new ArrayList<>(cases.keySet()).get(cases.size() / 2);
      when(
          Test.PLUS,
          less(key, middle),
          () -> select(key, new TreeMap<>(cases.tailMap(middle)), otherwise, action));
      select(key, cases.headMap(middle), otherwise, action);
    }
  }

  private <T> void table(Node key, SortedMap<Integer, T> cases, T otherwise, Consumer<T> action) {
    int[] table = new int[cases.lastKey() - cases.firstKey() + 1];
    Node index = less(key, cases.firstKey());
    when(Test.MINUS, index, () -> action.accept(otherwise));
    when(Test.PLUS, less(index, table.length), () -> action.accept(otherwise));
    List<T> targets = new ArrayList<>();
    for (int n = 0; n < table.length; n++) {
      T target = cases.getOrDefault(cases.firstKey() + n, otherwise);
      if (!targets.contains(target)) {
        targets.add(target);
      }
      table[n] = targets.indexOf(target);
    }
    Block[] arms = targets.stream().map(target -> new Block()).toArray(Block[]::new);
    block.finish(graph.node(Op.TABLE, index).withDetail(table), arms);
    for (int n = 0; n < arms.length; n++) {
      block = arms[n];
      action.accept(targets.get(n));
    }
  }

  private Node less(Node value, int number) {
    return add(Op.INT_SUBTRACT, value, number(number));
  }
}
