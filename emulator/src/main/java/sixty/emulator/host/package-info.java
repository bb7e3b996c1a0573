/** What every writer and reader of host files shares: safe replacement and plain errors. */
@NullMarked
package sixty.emulator.host;

import org.jspecify.annotations.NullMarked;
