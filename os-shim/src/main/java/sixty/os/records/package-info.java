/** Tells what a record holds from its first words. */
@NullMarked
package sixty.os.records;

import org.jspecify.annotations.NullMarked;
