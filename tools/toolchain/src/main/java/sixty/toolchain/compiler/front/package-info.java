/** Turns bytecode into graphs, and refuses what the 6000 cannot do as the JVM would. */
@NullMarked
package sixty.toolchain.compiler.front;

import org.jspecify.annotations.NullMarked;
