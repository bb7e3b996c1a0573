/** The card reader: its TCP port, the client of that port, and its hopper folder. */
@NullMarked
package sixty.station.reader;

import org.jspecify.annotations.NullMarked;
