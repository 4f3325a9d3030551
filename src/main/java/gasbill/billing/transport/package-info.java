/** Daily gas: sales gas first through the meter, overrun and underrun orders, monthly imbalance, and pools. */
@NullMarked
package gasbill.billing.transport;

import org.jspecify.annotations.NullMarked;
