package sixty.toolchain.compiler.ir;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that can be called: a method, or a choice among methods. */
public final class Routine {
  private final String name;
  private final long resultBits;
  private final boolean inlinable;
  private final Supplier<Graph> source;
  private @Nullable Graph graph;

  /** The result's bits are those that its type allows. The graph is made when first asked for. */
  public Routine(String name, long resultBits, boolean inlinable, Supplier<Graph> source) {
    this.name = name;
    this.resultBits = resultBits;
    this.inlinable = inlinable;
    this.source = source;
  }

  public String name() {
    return name;
  }

  public long resultBits() {
    return resultBits;
  }

  public boolean isInlinable() {
    return inlinable;
  }

  public Graph graph() {
    if (graph == null) {
      graph = source.get();
    }
    return graph;
  }
}
