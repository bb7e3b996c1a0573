package sixty.toolchain.asm;

import java.util.List;
import java.util.stream.Collectors;

/** Source that cannot be assembled. The message has a line for each error. */
public final class AssemblyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  AssemblyException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
