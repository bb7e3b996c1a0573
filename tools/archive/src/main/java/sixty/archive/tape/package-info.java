/** What a tape image holds: its labels, its records, the libraries among them, and its damage. */
@NullMarked
package sixty.archive.tape;

import org.jspecify.annotations.NullMarked;
