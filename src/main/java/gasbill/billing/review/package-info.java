/** Which periods may be billed, and which bills deserve a reviewer's look because of the account's own history. */
@NullMarked
package gasbill.billing.review;

import org.jspecify.annotations.NullMarked;
