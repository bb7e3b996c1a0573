/**
 * UPDATE, as its reference manual describes it. A run reads its input, corrects the old library
 * onto a work file, and writes every output from that file.
 */
@NullMarked
package sixty.programs.update;

import org.jspecify.annotations.NullMarked;
