/** An account's month as a whole, and the state that it leaves for the next. */
@NullMarked
package gasbill.billing.month;

import org.jspecify.annotations.NullMarked;
