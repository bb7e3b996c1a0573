/** IEBUPDTX, a superset of the OS/360 utility IEBUPDTE. */
@NullMarked
package sixty.ibm.iebupdtx;

import org.jspecify.annotations.NullMarked;
