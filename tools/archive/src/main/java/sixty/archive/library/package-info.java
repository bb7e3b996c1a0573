/**
 * One view of UPDATE and Modify libraries: their decks after each step of their history. The words
 * are read by the programs' own classes.
 */
@NullMarked
package sixty.archive.library;

import org.jspecify.annotations.NullMarked;
