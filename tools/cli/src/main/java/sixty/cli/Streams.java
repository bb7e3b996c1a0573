package sixty.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/**
 * What a command gets from its process, so that tests can run it within theirs.
 *
 * @param folder the folder that relative paths start from
 */
public record Streams(InputStream in, PrintStream out, PrintStream err, Path folder) {}
