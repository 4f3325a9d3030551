/** Corrections to closed months, which are rated again and then credited and rebilled. */
@NullMarked
package gasbill.billing.rebill;

import org.jspecify.annotations.NullMarked;
