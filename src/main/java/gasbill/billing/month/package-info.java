/** Takes one account through a month: its restatements, its rating, its ledger and its flags. */
@NullMarked
package gasbill.billing.month;

import org.jspecify.annotations.NullMarked;
