/** What the UPDATE statement asks for: section 4.1.2 of the manual. */
@NullMarked
package sixty.programs.update.call;

import org.jspecify.annotations.NullMarked;
