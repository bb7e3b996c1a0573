/** OPLEDIT, which takes modification sets back out of a Modify library. */
@NullMarked
package sixty.programs.opledit;

import org.jspecify.annotations.NullMarked;
