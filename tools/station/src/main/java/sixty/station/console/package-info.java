/** The operator: the commands, and the console at which they are typed. */
@NullMarked
package sixty.station.console;

import org.jspecify.annotations.NullMarked;
