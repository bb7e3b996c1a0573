/** The peripheral processors' side of the assembler and the disassembler. */
@NullMarked
package sixty.toolchain.asm.pp;

import org.jspecify.annotations.NullMarked;
