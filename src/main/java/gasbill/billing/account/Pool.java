package gasbill.billing.account;

import gasbill.billing.value.Origin;

/** A row of {@code pools.csv}: the agent who answers for the balancing of a supply pool. */
public record Pool(Address address, Opening opening, Origin origin) implements AccountRow {
    @Override
    public RowKind rowKind() {
        return RowKind.POOL;
    }
}
