/** The central processor: its opcode table, arithmetic, memory, registers and interpreter. */
@NullMarked
package sixty.emulator.cpu;

import org.jspecify.annotations.NullMarked;
