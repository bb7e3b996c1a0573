/** The tables and files that the phases of a run share. */
@NullMarked
package sixty.programs.update.store;

import org.jspecify.annotations.NullMarked;
