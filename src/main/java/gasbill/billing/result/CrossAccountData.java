package gasbill.billing.result;

import gasbill.billing.account.AccountInput;
import gasbill.billing.switching.StateSales;
import gasbill.billing.transport.PoolGas;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bill needs to know about other accounts. The job gathers it once all accounts are rated.
 *
 * @param sales for a switching charge
 * @param poolGas for a pool, by month
 * @param waiting whether any of those accounts is still waiting for its bill date
 */
public record CrossAccountData(List<StateSales> sales, List<PoolGas> poolGas, boolean waiting) {
    public static final CrossAccountData NONE = new CrossAccountData(List.of(), List.of());

    public CrossAccountData {
        sales = List.copyOf(sales);
        poolGas = List.copyOf(poolGas);
    }

    public CrossAccountData(List<StateSales> sales, List<PoolGas> poolGas) {
        this(sales, poolGas, false);
    }

    /**
     * For a rerun. The job adds up members only for an id that is a pool, so sums that outlived its row are dropped. A
     * switching account stops waiting, since its own therms are among the sales that it waits for.
     */
    public CrossAccountData keptFor(AccountInput input) {
        return input.pool().isPresent() ? this : new CrossAccountData(sales, List.of());
    }

    /** Whether a switching charge still waits for its state's sales to be added up. */
    public boolean awaitsSales() {
        return sales.stream().anyMatch(asked -> asked.therms() == null);
    }

    @Nullable
    public PoolGas poolGasIn(YearMonth month) {
        return poolGas.stream()
                .filter(gas -> gas.month().equals(month))
                .findFirst()
                .orElse(null);
    }
}
