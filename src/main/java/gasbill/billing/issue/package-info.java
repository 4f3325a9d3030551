/** How a statement is delivered, and what is said when its input changes after it was issued. */
@NullMarked
package gasbill.billing.issue;

import org.jspecify.annotations.NullMarked;
