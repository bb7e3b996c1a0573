/** Jobs: decks, the job card, the flow of control statements and the end of a job. */
@NullMarked
package sixty.os.job;

import org.jspecify.annotations.NullMarked;
