/** The last phase: the compile, source and PULLMOD files, the new library and the audit. */
@NullMarked
package sixty.programs.update.output;

import org.jspecify.annotations.NullMarked;
