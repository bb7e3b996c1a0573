/** The commands iebupdtx, cms-update and maintain. */
@NullMarked
package sixty.cli.ibm;

import org.jspecify.annotations.NullMarked;
