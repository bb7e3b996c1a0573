/** The closed world: the classes, methods, fields and constant objects that a program reaches. */
@NullMarked
package sixty.toolchain.compiler.world;

import org.jspecify.annotations.NullMarked;
