package gasbill.billing;

import gasbill.billing.switching.StateSales;
import gasbill.billing.transport.PoolGas;
import java.util.List;

/**
 * What a bill needs to know about other accounts. The job gathers it once all accounts are rated.
 *
 * @param sales for a switching charge
 * @param poolGas for a pool, by month
 */
public record SharedFacts(List<StateSales> sales, List<PoolGas> poolGas) {
    public static final SharedFacts NONE = new SharedFacts(List.of(), List.of());

    public SharedFacts {
        sales = List.copyOf(sales);
        poolGas = List.copyOf(poolGas);
    }
}
