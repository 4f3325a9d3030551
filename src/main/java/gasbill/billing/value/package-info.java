/** Money, therms, exact fractions and periods: immutable values that never round unless asked to. */
@NullMarked
package gasbill.billing.value;

import org.jspecify.annotations.NullMarked;
