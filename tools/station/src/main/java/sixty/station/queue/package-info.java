/** Decks from their acceptance to their printout: the spool on disk, the queue, and the printer. */
@NullMarked
package sixty.station.queue;

import org.jspecify.annotations.NullMarked;
