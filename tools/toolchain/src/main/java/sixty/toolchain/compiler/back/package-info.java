/** Register allocation, machine code and the layout of the image. */
@NullMarked
package sixty.toolchain.compiler.back;

import org.jspecify.annotations.NullMarked;
