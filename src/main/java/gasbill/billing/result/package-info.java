/** A bill: what rating gave, the months that it restates, and what it carries forward. */
@NullMarked
package gasbill.billing.result;

import org.jspecify.annotations.NullMarked;
