/** Final bills and closing statements that do not wait for the usual date. */
@NullMarked
package gasbill.billing.finalbill;

import org.jspecify.annotations.NullMarked;
