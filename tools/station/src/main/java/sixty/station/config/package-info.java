/** The station's settings: defaults, the JSON file, and the password hashes that it holds. */
@NullMarked
package sixty.station.config;

import org.jspecify.annotations.NullMarked;
