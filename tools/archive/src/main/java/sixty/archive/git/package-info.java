/** A library's history as a Git repository. */
@NullMarked
package sixty.archive.git;

import org.jspecify.annotations.NullMarked;
