package sixty.toolchain.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Assembles COMPASS source. Passes repeat until no symbol moves, so any expression may refer
 * forward.
 */
public final class Assembler {
  private static final int MOST_PASSES = 50;

  private Assembler() {}

  /**
   * Assembles source that holds one program.
   *
   * @throws AssemblyException with every error found
   */
  public static Assembly assemble(String source, InstructionSet set) {
    List<Assembly> programs = assembleAll(source, set, set);
    if (programs.size() > 1) {
      throw failure(new Problem(1, 1, "expected one program, not " + programs.size()));
    }
    return programs.get(0);
  }

  /**
   * Assembles each program from its IDENT to its END.
   *
   * @param peripheral the instruction set of a program that says PERIPH
   * @throws AssemblyException with every error found
   */
  public static List<Assembly> assembleAll(
      String source, InstructionSet central, InstructionSet peripheral) {
    Predicate<String> isOperation =
        word -> Pseudo.named(word) != null || central.knows(word) || peripheral.knows(word);
    List<Assembly> programs = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (List<SourceLine> lines : split(source, isOperation)) {
      boolean periph = lines.stream().anyMatch(line -> line.operation().equals("PERIPH"));
      try {
        programs.add(assemble(lines, periph ? peripheral : central));
      } catch (AssemblyException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new AssemblyException(problems);
    }
    return programs;
  }

  private static List<List<SourceLine>> split(String source, Predicate<String> isOperation) {
    List<List<SourceLine>> programs = new ArrayList<>();
    List<SourceLine> lines = new ArrayList<>();
    int number = 0;
    for (String text : source.lines().toList()) {
      SourceLine line = SourceLine.parse(++number, text, isOperation);
      lines.add(line);
      if (line.operation().equals("END")) {
        programs.add(lines);
        lines = new ArrayList<>();
      }
    }
    if (!lines.stream().allMatch(SourceLine::isComment)) {
      programs.add(lines);
    }
    if (programs.isEmpty()) {
      throw failure(new Problem(1, 1, "there is no program"));
    }
    return programs;
  }

  private static Assembly assemble(List<SourceLine> lines, InstructionSet set) {
    SourceLine first = lines.stream().filter(line -> !line.isComment()).findFirst().orElseThrow();
    SourceLine last = lines.get(lines.size() - 1);
    Pass pass = settle(lines, set, first);
    if (!first.operation().equals("IDENT")) {
      pass.report(first.problem(0, "a program starts with IDENT"));
    }
    if (!last.operation().equals("END")) {
      pass.report(last.problem(0, "the program has no END"));
    }
    if (pass.problemCount() > 0) {
      throw new AssemblyException(pass.problems());
    }
    Program program = pass.program();
    try {
      return new Assembly(program, set.binary(program), pass.listing());
    } catch (IllegalArgumentException e) {
      throw failure(first.problem(first.operationAt(), String.valueOf(e.getMessage())));
    }
  }

  private static Pass settle(List<SourceLine> lines, InstructionSet set, SourceLine first) {
    Pass.Layout layout = Pass.Layout.UNKNOWN;
    for (int n = 0; n < MOST_PASSES; n++) {
      Pass pass = new Pass(set, layout);
      pass.run(lines);
      if (pass.layout().equals(layout)) {
        return pass;
      }
      layout = pass.layout();
    }
    throw failure(
        first.problem(0, "addresses never settle: a BSS or ORG depends on its own effect"));
  }

  private static AssemblyException failure(Problem problem) {
    return new AssemblyException(List.of(problem));
  }
}
