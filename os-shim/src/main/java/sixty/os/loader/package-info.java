/** Absolute binaries, and how they get into central memory. */
@NullMarked
package sixty.os.loader;

import org.jspecify.annotations.NullMarked;
