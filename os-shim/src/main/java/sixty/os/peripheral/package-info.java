/** The system's side of the PPs: it loads their programs and gives the drivers their work. */
@NullMarked
package sixty.os.peripheral;

import org.jspecify.annotations.NullMarked;
