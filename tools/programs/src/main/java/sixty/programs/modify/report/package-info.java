/** The listing and the dayfile messages of MODIFY and OPLEDIT. */
@NullMarked
package sixty.programs.modify.report;

import org.jspecify.annotations.NullMarked;
