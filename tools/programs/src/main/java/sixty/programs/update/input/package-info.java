/** The first phase: reading directives and text. */
@NullMarked
package sixty.programs.update.input;

import org.jspecify.annotations.NullMarked;
