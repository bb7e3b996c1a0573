/** What all of a station's jobs share: the users, the reels and the operator's log. */
@NullMarked
package sixty.station.site;

import org.jspecify.annotations.NullMarked;
