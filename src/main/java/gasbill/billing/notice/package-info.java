/** Who is past due on a day, and which notice is due. */
@NullMarked
package gasbill.billing.notice;

import org.jspecify.annotations.NullMarked;
