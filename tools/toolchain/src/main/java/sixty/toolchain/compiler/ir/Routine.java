package sixty.toolchain.compiler.ir;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that can be called: a method, or a choice among methods. */
public final class Routine {
  /** Stands for the class's number where there is no receiver, or its class is not settled. */
  public static final int ANY_CLASS = 0;

  private final String name;
  private final long resultBits;
  private final boolean inlinable;
  private final Supplier<Graph> source;
  private @Nullable Graph graph;
  private int receiverClass = ANY_CLASS;
  private Function<Object, Routine> choice = receiver -> this;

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

  /** Says that the receiver is always an object made at run time, of the class of this number. */
  public Routine withReceiverClass(int number) {
    receiverClass = number;
    return this;
  }

  public int receiverClass() {
    return receiverClass;
  }

  /** Says which method a choice among methods takes for an object in the image. */
  public Routine withChoice(Function<Object, Routine> method) {
    choice = method;
    return this;
  }

  /** What to call when the first argument is known to be this object. */
  public Routine forReceiver(Object receiver) {
    return choice.apply(receiver);
  }

  public Graph graph() {
    if (graph == null) {
      graph = source.get();
    }
    return graph;
  }
}
