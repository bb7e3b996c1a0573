/** The control statements that the system carries out itself. */
@NullMarked
package sixty.os.statement;

import org.jspecify.annotations.NullMarked;
