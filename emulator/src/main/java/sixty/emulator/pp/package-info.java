/** The ten peripheral processors and their instruction set. */
@NullMarked
package sixty.emulator.pp;

import org.jspecify.annotations.NullMarked;
