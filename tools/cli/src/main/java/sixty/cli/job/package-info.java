/** The commands that run jobs: run, update, modify and opledit. */
@NullMarked
package sixty.cli.job;

import org.jspecify.annotations.NullMarked;
