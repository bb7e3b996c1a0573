/** Data sets on the host: text, EBCDIC and tape files, libraries, and their safe replacement. */
@NullMarked
package sixty.ibm.dataset;

import org.jspecify.annotations.NullMarked;
