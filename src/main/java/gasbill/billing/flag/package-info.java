/** Checks that hold an account for its rows, and flags that ask a reviewer to look at its bill. */
@NullMarked
package gasbill.billing.flag;

import org.jspecify.annotations.NullMarked;
