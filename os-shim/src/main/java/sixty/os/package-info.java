/**
 * The operating system. This package holds what all its parts share; {@code sixty.os.job} is the
 * way in.
 */
@NullMarked
package sixty.os;

import org.jspecify.annotations.NullMarked;
