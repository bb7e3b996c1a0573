/** The commands that run a station and send it decks. */
@NullMarked
package sixty.cli.station;

import org.jspecify.annotations.NullMarked;
