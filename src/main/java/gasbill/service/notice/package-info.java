/** The past-due list and the notices of one day. */
@NullMarked
package gasbill.service.notice;

import org.jspecify.annotations.NullMarked;
