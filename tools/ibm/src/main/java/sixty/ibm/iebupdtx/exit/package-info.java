/** The service interface for IEBUPDTX user exits, and the exit UPDOT. */
@NullMarked
package sixty.ibm.iebupdtx.exit;

import org.jspecify.annotations.NullMarked;
