/** Minimums that span a year or a season, and the review flags that go with them. */
@NullMarked
package gasbill.billing.minimum;

import org.jspecify.annotations.NullMarked;
