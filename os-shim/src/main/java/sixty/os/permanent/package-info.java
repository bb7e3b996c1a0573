/** Permanent files: for each user, a folder of tape images beside a JSON catalog. */
@NullMarked
package sixty.os.permanent;

import org.jspecify.annotations.NullMarked;
