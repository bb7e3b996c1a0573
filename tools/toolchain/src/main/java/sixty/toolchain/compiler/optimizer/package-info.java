/** Inlining, and the rewrites that make what is inlined cheap. */
@NullMarked
package sixty.toolchain.compiler.optimizer;

import org.jspecify.annotations.NullMarked;
