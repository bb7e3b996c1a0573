/**
 * A running site: a card reader port, a hopper, teletypes and an operator, around one job queue.
 */
@NullMarked
package sixty.station;

import org.jspecify.annotations.NullMarked;
