/** The compile file and the source file. */
@NullMarked
package sixty.programs.modify.output;

import org.jspecify.annotations.NullMarked;
