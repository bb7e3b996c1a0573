/**
 * MODIFY. It reads the directives, edits deck by deck, and then writes its outputs; start at {@link
 * sixty.programs.modify.Modify}. OPLEDIT shares the packages library, directive, report, store and
 * input.
 */
@NullMarked
package sixty.programs.modify;

import org.jspecify.annotations.NullMarked;
