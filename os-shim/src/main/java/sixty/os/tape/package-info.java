/** Reels as a job's files: finding and mounting them, their labels, and the tape statements. */
@NullMarked
package sixty.os.tape;

import org.jspecify.annotations.NullMarked;
