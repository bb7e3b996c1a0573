package sixty.toolchain.compiler.optimizer;

import sixty.toolchain.compiler.ir.Node;
import sixty.toolchain.compiler.ir.Op;

/** Gives the node for a pure operation, placed just before the one being rewritten. */
interface NodeMaker {
  Node make(Op op, Node... inputs);
}
