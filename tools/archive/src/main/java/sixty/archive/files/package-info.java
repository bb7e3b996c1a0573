/** Decks and text records as files in a folder: their names, their text, and their writing. */
@NullMarked
package sixty.archive.files;

import org.jspecify.annotations.NullMarked;
