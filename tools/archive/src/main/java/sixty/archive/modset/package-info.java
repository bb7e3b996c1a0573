/** The correction set that turns a library's decks into the edited files of a folder. */
@NullMarked
package sixty.archive.modset;

import org.jspecify.annotations.NullMarked;
