/** The commands that read tapes and libraries: catalog, extract, to-git and modset. */
@NullMarked
package sixty.cli.archive;

import org.jspecify.annotations.NullMarked;
