/** What must change to turn one deck into another, for the writers of update decks. */
@NullMarked
package sixty.ibm.diff;

import org.jspecify.annotations.NullMarked;
