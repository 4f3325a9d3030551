/**
 * What a month is billed against, apart from the accounts themselves: the tariff book, city taxes, entitlement
 * orders, market prices, deferred gas costs, decoupling baselines and the utility's settings. It is small, and held in
 * memory.
 */
@NullMarked
package gasbill.billing.reference;

import org.jspecify.annotations.NullMarked;
