/**
 * Local files: records of words on mass storage, and the interface that tapes and terminals share.
 */
@NullMarked
package sixty.os.file;

import org.jspecify.annotations.NullMarked;
