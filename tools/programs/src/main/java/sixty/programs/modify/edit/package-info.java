/** Keeps modifications on a scratch file, and applies those of one deck in one pass over it. */
@NullMarked
package sixty.programs.modify.edit;

import org.jspecify.annotations.NullMarked;
