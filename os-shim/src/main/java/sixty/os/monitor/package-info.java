/** Runs a loaded program and serves its RA+1 requests. */
@NullMarked
package sixty.os.monitor;

import org.jspecify.annotations.NullMarked;
