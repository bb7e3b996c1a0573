package sixty.archive;

/** Hears how far a long piece of work has come. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  /** So many units of a task are done. A total of zero means that it is not known. */
  void report(String task, long done, long total);
}
