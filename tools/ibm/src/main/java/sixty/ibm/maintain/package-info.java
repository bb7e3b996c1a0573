/** MAINTAIN, Oak Ridge's program of 1973 for card-image files on tape. */
@NullMarked
package sixty.ibm.maintain;

import org.jspecify.annotations.NullMarked;
