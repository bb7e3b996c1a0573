/** The control point: what a running job owns, and the site's settings that it runs under. */
@NullMarked
package sixty.os.control;

import org.jspecify.annotations.NullMarked;
