/** Tools that read tapes and program libraries on the host; docs/archive.md describes them. */
@NullMarked
package sixty.archive;

import org.jspecify.annotations.NullMarked;
