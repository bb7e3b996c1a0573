/** The second phase: applying the corrections, card by card. */
@NullMarked
package sixty.programs.update.correct;

import org.jspecify.annotations.NullMarked;
