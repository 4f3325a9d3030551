/**
 * The billing rules, in plain Java with no Spring, SQL, files or clock. {@code Biller} is the way in: a pure function
 * from an account's input and its last bill to this month's {@code Bill}. The subpackages hold one part of the tariff
 * each.
 */
@NullMarked
package gasbill.billing;

import org.jspecify.annotations.NullMarked;
