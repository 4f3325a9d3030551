/** The balancing accounts of decoupling and of the cost of gas, and the filings that set their rates. */
@NullMarked
package gasbill.billing.deferral;

import org.jspecify.annotations.NullMarked;
