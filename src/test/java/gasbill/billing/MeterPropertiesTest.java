package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Whatever happens to the reads on the way, the therms billed in all are the meter's advance. */
class MeterPropertiesTest {
    enum Event {
        READ,
        /** The meter system estimates, too high or too low. */
        ESTIMATED,
        /** There is no row, and we estimate. */
        MISSED,
        /** The closing read is wrong, and is corrected a month or two later. */
        MISREAD
    }

    @Property(seed = "20210315", tries = 400)
    void thermsBilledEqualTheMetersAdvance(
            @ForAll @Size(min = 1, max = 8) List<Event> events,
            @ForAll @IntRange(min = 9_000, max = 9_999) int start,
            @ForAll long seed) {
        Random random = new Random(seed);
        Office office = new Office("2021-03");
        office.market.estimatesMissedReads();
        Customer home = office.customer("410");
        Map<YearMonth, List<Correction>> corrections = new HashMap<>();
        List<Event> all = Stream.of(List.of(Event.READ), events, List.of(Event.READ, Event.READ))
                .flatMap(List::stream)
                .toList();
        int register = start;
        int known = start;
        LocalDate knownOn = LocalDate.of(2021, 2, 15);
        int unread = 0;
        Therms billed = Therms.ZERO;
        for (Event wanted : all) {
            Event event = unread == 4 ? Event.READ : wanted;
            int before = register;
            register += 40 + random.nextInt(200);
            int shown = switch (event) {
                case READ, MISSED -> register;
                case ESTIMATED -> Math.max(known, before) + random.nextInt(400);
                case MISREAD -> register + random.nextInt(61) - 30;
            };
            if (event != Event.MISSED) {
                MeterRow row = MeterRow.of("M", office.month(), known % 10_000, shown % 10_000)
                        .from(knownOn.toString());
                home.with((event == Event.ESTIMATED ? row.estimated() : row).row());
                known = shown;
                knownOn = row.row().end();
            }
            unread = event == Event.READ || event == Event.MISREAD ? 0 : unread + 1;
            corrections.getOrDefault(office.month(), List.of()).forEach(home::with);
            Billed month = home.billed();
            billed = billed.plus(Therms.sum(month.invoices(), Invoice::gasBilled));
            if (event == Event.MISREAD) {
                Usage asBilled = month.bill().billedUsage().get(0);
                Usage right = asBilled.with(
                        asBilled.start(),
                        asBilled.reads().between(asBilled.reads().prior(), BigDecimal.valueOf(register % 10_000)));
                corrections
                        .computeIfAbsent(office.month().plusMonths(1L + random.nextInt(2)), key -> new ArrayList<>())
                        .add(new Correction(office.month(), "Misread", right));
            }
            office.nextMonth();
        }

        assertThat(billed.value()).isEqualByComparingTo(BigDecimal.valueOf(register - start));
    }
}
