/** The compiler from JVM bytecode to an absolute binary. docs/compiler.md gives its domain. */
@NullMarked
package sixty.toolchain.compiler;

import org.jspecify.annotations.NullMarked;
