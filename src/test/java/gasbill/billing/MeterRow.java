package gasbill.billing;

import gasbill.billing.account.Correction;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;

/** A usage row with reads, to be varied. It runs from the 15th of one month to the 15th of the next, on four dials. */
record MeterRow(Usage row) {
    static MeterRow of(String meter, YearMonth month, int prior, int current) {
        var reads = new Usage.Reads(
                BigDecimal.valueOf(prior), BigDecimal.valueOf(current), 4, BigDecimal.ONE, BigDecimal.ONE);
        return new MeterRow(new Usage(
                meter,
                month.minusMonths(1).atDay(15),
                month.atDay(15),
                false,
                reads.therms(),
                reads,
                null,
                new Origin("usage.csv", 2)));
    }

    static MeterRow of(String meter, String month, int prior, int current) {
        return of(meter, YearMonth.parse(month), prior, current);
    }

    MeterRow from(String day) {
        return new MeterRow(row.with(LocalDate.parse(day), row.reads()));
    }

    MeterRow estimated() {
        return new MeterRow(
                new Usage(row.meter(), row.start(), row.end(), true, row.therms(), row.reads(), null, row.origin()));
    }

    MeterRow measuring(Integer dials, String multiplier, String factor) {
        return new MeterRow(row.with(
                row.start(),
                new Usage.Reads(
                        row.reads().prior(),
                        row.reads().current(),
                        dials,
                        new BigDecimal(multiplier),
                        new BigDecimal(factor))));
    }

    Correction correction() {
        return new Correction(YearMonth.from(row.end()), "Misread", row);
    }
}
