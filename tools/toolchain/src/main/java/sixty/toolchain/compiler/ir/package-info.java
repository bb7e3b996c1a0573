/** Routines as graphs of 60-bit values in static single assignment form. */
@NullMarked
package sixty.toolchain.compiler.ir;

import org.jspecify.annotations.NullMarked;
