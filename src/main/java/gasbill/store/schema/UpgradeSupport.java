package gasbill.store.schema;

import gasbill.billing.reference.ReferenceData;
import gasbill.store.Months;
import java.time.YearMonth;
import java.util.SortedMap;

/** What an upgrade needs from outside the store, which cannot read rate files. */
public interface UpgradeSupport {
    /** For a database that has no month yet. */
    UpgradeSupport NOTHING_BILLED = (month, files) -> {
        throw new IllegalStateException("A new database has the month " + month.month());
    };

    /** What a month was billed against. */
    ReferenceData read(Months.Row month, SortedMap<String, byte[]> files);

    /** The stored files of a month of release 1.0.0, in a form that gives the same taxes today. */
    default SortedMap<String, byte[]> withCityTaxesAlone(SortedMap<String, byte[]> files) {
        return files;
    }

    /** Told of each page of bills that has been upgraded. */
    default void advanced(long bills) {}

    /** Told of each bill that cannot be read, of which only the figures are kept. */
    default void foundDamaged(YearMonth month, String accountId) {}
}
