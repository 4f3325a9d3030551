/** A bill that has left the building: what it keeps, and what is said when its input changes. */
@NullMarked
package gasbill.billing.issue;

import org.jspecify.annotations.NullMarked;
