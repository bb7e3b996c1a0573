/** The assembler's core, which knows COMPASS notation but no machine's instructions. */
@NullMarked
package sixty.toolchain.asm;

import org.jspecify.annotations.NullMarked;
