/** The control statement and the sources of directives. */
@NullMarked
package sixty.programs.modify.input;

import org.jspecify.annotations.NullMarked;
