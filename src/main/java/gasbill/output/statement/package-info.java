/**
 * The customer's statement. This package puts a {@code Statement} into words and rows, and {@code reports/statement.jrxml}
 * lays them out. It only displays: every amount was worked out by the billing rules.
 */
@NullMarked
package gasbill.output.statement;

import org.jspecify.annotations.NullMarked;
