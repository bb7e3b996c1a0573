/** Java that is compiled into every image, in place of the JVM's own services and the JDK. */
@NullMarked
package sixty.toolchain.compiler.support;

import org.jspecify.annotations.NullMarked;
