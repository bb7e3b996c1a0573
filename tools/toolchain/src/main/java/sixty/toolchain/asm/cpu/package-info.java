/** The assembler's instruction set for the central processor, and its disassembler. */
@NullMarked
package sixty.toolchain.asm.cpu;

import org.jspecify.annotations.NullMarked;
