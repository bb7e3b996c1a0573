/** The sixty command: its entry point, and a package for each family of subcommands. */
@NullMarked
package sixty.cli;

import org.jspecify.annotations.NullMarked;
