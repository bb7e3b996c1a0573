/** The listing of a tape, as tables and as JSON. */
@NullMarked
package sixty.archive.catalog;

import org.jspecify.annotations.NullMarked;
