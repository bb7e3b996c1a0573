package sixty.toolchain.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that run in order. A phi has an input for each predecessor, and at most one edge joins two
 * blocks.
 */
public final class Block {
  private final List<Block> predecessors = new ArrayList<>();
  private final List<Block> successors = new ArrayList<>();
  private final List<Node> phis = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private @Nullable Node end;

  public List<Block> predecessors() {
    return predecessors;
  }

  public List<Block> successors() {
    return successors;
  }

  public List<Node> phis() {
    return phis;
  }

  /** What stands between the phis and the end. */
  public List<Node> nodes() {
    return nodes;
  }

  public Node end() {
    return Objects.requireNonNull(end);
  }

  /** The nodes and then the end, in a new list. */
  public List<Node> steps() {
    List<Node> steps = new ArrayList<>(nodes);
    steps.add(end());
    return steps;
  }

  /** The phis, the nodes and the end, in a new list. */
  public List<Node> all() {
    List<Node> all = steps();
    all.addAll(0, phis);
    return all;
  }

  /** Sets the end and adds edges. The caller extends the successors' phis. */
  public void finish(Node last, Block... targets) {
    end = last;
    for (Block target : targets) {
      successors.add(target);
      target.predecessors.add(this);
    }
  }

  /** What a phi of this block takes when control comes from a predecessor. */
  public Node inputFrom(Block predecessor, Node phi) {
    return phi.input(predecessors.indexOf(predecessor));
  }

  /** Removes the edge to a successor, with its phis' inputs. */
  public void unlink(Block successor) {
    successors.remove(successor);
    successor.forget(this);
  }

  /** Points an edge at another block. The caller extends that block's phis. */
  public void redirect(Block from, Block to) {
    successors.set(successors.indexOf(from), to);
    from.forget(this);
    to.predecessors.add(this);
  }

  private void forget(Block predecessor) {
    int index = predecessors.indexOf(predecessor);
    predecessors.remove(index);
    phis.forEach(phi -> phi.inputs().remove(index));
  }

  /** Takes over another block's end and outgoing edges. */
  public void takeExit(Block other) {
    end = other.end;
    successors.clear();
    successors.addAll(other.successors);
    other.successors.clear();
    for (Block successor : successors) {
      successor.predecessors.set(successor.predecessors.indexOf(other), this);
    }
  }
}
