/** TCP ports on Netty. Each connection gets a thread that may block, so Netty's own never do. */
@NullMarked
package sixty.station.net;

import org.jspecify.annotations.NullMarked;
