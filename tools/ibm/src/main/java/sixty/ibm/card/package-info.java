/** Card images, and decks of them that may be larger than memory. */
@NullMarked
package sixty.ibm.card;

import org.jspecify.annotations.NullMarked;
