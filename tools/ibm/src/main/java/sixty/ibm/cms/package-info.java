/** The UPDATE command of VM/370 CMS, Release 6. */
@NullMarked
package sixty.ibm.cms;

import org.jspecify.annotations.NullMarked;
