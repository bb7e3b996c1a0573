/** The statements that copy coded files, and compare, dump, list and select records. */
@NullMarked
package sixty.os.utility;

import org.jspecify.annotations.NullMarked;
