/** Teletypes: the telnet protocol, line editing, and the job that a login is. */
@NullMarked
package sixty.station.teletype;

import org.jspecify.annotations.NullMarked;
