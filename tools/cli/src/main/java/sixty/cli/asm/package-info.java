/** The commands {@code sixty asm} and {@code sixty disasm}. */
@NullMarked
package sixty.cli.asm;

import org.jspecify.annotations.NullMarked;
