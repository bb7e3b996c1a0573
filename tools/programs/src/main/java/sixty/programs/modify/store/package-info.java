/**
 * The decks of a run and the files that hold them. Text stays on disk, as library records; memory
 * holds only where each deck is.
 */
@NullMarked
package sixty.programs.modify.store;

import org.jspecify.annotations.NullMarked;
