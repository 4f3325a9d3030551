/**
 * The billing rules, in plain Java with no Spring, SQL, files or clock. {@code Biller} is the way in: a pure function
 * from an account's input and last month's state to its bill, statement and ledger. The subpackages hold one part of
 * the tariff each.
 */
@NullMarked
package gasbill.billing;

import org.jspecify.annotations.NullMarked;
