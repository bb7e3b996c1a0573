package sixty.toolchain.compiler.world;

/** A refusal that still lacks its place, which the method being read supplies. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsupported(String cause) {
    super(cause);
  }
}
