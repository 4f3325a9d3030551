/**
 * The tariff book as data: schedules with their dated rates and terms, riders, and each state's general rules. Every
 * figure that a sheet prints lives in a tariff file and arrives here, so no rule tests for a schedule number.
 */
@NullMarked
package gasbill.billing.tariff;

import org.jspecify.annotations.NullMarked;
