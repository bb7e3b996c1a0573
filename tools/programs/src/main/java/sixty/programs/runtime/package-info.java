/** The run-time library of the 6000 programs: memory, system requests, files and tables. */
@NullMarked
package sixty.programs.runtime;

import org.jspecify.annotations.NullMarked;
