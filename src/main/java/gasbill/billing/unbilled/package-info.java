/** Gas that was delivered and not yet billed at a month's end. */
@NullMarked
package gasbill.billing.unbilled;

import org.jspecify.annotations.NullMarked;
