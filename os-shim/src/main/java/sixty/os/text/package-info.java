/** Text on the host, and its conversion to and from coded lines. */
@NullMarked
package sixty.os.text;

import org.jspecify.annotations.NullMarked;
