/** Turns an account's usage rows into one period's therms, and decides which periods may be billed. */
@NullMarked
package gasbill.billing.meter;

import org.jspecify.annotations.NullMarked;
