/** The monthly charges, one small class for each kind: customer charge, base, minimum, riders, other charges and tax. */
@NullMarked
package gasbill.billing.charge;

import org.jspecify.annotations.NullMarked;
