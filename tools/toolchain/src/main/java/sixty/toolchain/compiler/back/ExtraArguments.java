package sixty.toolchain.compiler.back;

import java.util.ArrayList;
import java.util.List;
import sixty.toolchain.compiler.ir.Block;
import sixty.toolchain.compiler.ir.Graph;
import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Op;

/** Passes the arguments for which there are no registers through words that all routines share. */
final class ExtraArguments {
  private static final int IN_REGISTERS = Places.ARGUMENTS.size();

  private final List<long[]> cells = new ArrayList<>();

  void rewrite(Graph graph) {
    for (Block block : graph.blocks()) {
      for (Node node : List.copyOf(block.nodes())) {
        while (node.is(Op.CALL) && node.inputs().size() > IN_REGISTERS) {
          int last = node.inputs().size() - 1;
          Node value = node.inputs().remove(last);
          Node store = graph.node(Op.STORE, cell(graph, last), graph.word(0), value);
          block.nodes().add(block.nodes().indexOf(node), store);
        }
      }
    }
    for (int last = graph.parameters().size() - 1; last >= IN_REGISTERS; last--) {
      Node parameter = graph.parameters().remove(last);
      Node load = graph.node(Op.LOAD, cell(graph, last), graph.word(0));
      parameter.replaceWith(load.withBits(parameter.bits()));
      graph.entry().nodes().add(0, load);
    }
  }

  private Node cell(Graph graph, int argument) {
    while (cells.size() <= argument) {
      cells.add(new long[1]);
    }
    return graph.address(cells.get(argument));
  }
}
