/** The listing and the dayfile messages: appendix B of the manual. */
@NullMarked
package sixty.programs.update.report;

import org.jspecify.annotations.NullMarked;
