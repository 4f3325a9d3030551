package gasbill.service.study;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Address;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.charge.MonthlyCharges;
import gasbill.billing.charge.Taxes;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.Therms;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.ReferenceFiles;
import gasbill.output.explain.ExplainedLine;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One bill for a customer who is in no file, to check a tariff against a printed bill.
 *
 * @param city empty for a customer who pays no city's tax
 * @param quantities the others that riders may be charged on, by name
 */
public record Quote(
        String schedule,
        BillingPeriod period,
        Therms therms,
        String city,
        List<String> taxAreas,
        Map<String, Therms> quantities,
        LocalDate billDate) {
    private static final Origin ASKED = Origin.of("");

    public record Result(Schedule schedule, Invoice invoice, List<ExplainedLine> lines, List<String> warnings) {}

    /** @throws Refusal if the files cannot be read, or lack a rate */
    public Result price(@Nullable Path input, @Nullable Path tariffs) {
        InputReport report = new InputReport();
        ReferenceData reference =
                ReferenceFiles.ofRates(input, tariffs, report).read(YearMonth.from(billDate), billDate, report);
        Refusal.ifRefused(report, "The rates cannot be used.");
        try {
            Schedule known = reference.book().require(schedule.toUpperCase(Locale.ROOT), ASKED);
            AccountInput rows = rows(known);
            BillingDeterminants determinants = BillingDeterminants.of(reference.book(), known, period, therms, ASKED)
                    .forQuantitiesOf(rows);
            Invoice untaxed = determinants.invoice(
                    reference.month(),
                    rows.id(),
                    Invoice.Kind.SERVICE,
                    MonthlyCharges.lines(reference.book(), determinants));
            Invoice invoice = Taxes.addedTo(untaxed, rows.account().orElseThrow(), reference);
            Stream<String> untaxedAreas = Stream.concat(Stream.of(city), taxAreas.stream())
                    .filter(area -> !area.isEmpty() && !reference.taxes().knows(known.state(), area))
                    .map(area -> "No taxes.csv under --input has a tax for " + area + ", " + known.state() + ".");
            return new Result(
                    known,
                    invoice,
                    ExplainedLine.of(invoice, rows),
                    Stream.concat(report.warnings().stream().map(Object::toString), untaxedAreas)
                            .toList());
        } catch (Hold hold) {
            throw new Refusal(remedy(hold.problem()));
        } catch (Money.TooLarge tooLarge) {
            throw new Refusal("A charge is too large to be real. Check the quantities and rates.");
        }
    }

    private AccountInput rows(Schedule known) {
        List<AccountRow> rows = new ArrayList<>();
        rows.add(Account.madeUp(
                new Address("", "", city, known.state(), ""), known.number(), period.start(), taxAreas, ASKED));
        quantities.forEach((name, quantity) ->
                rows.add(new ContractQuantity(name.toLowerCase(Locale.ROOT), period.start(), quantity, ASKED)));
        return AccountInput.of("quote", rows);
    }

    private static String remedy(Problem problem) {
        return switch (problem.kind()) {
            case MISSING_QUANTITY -> problem.message().split(",", 2)[0] + ". Give it with --with NAME=N.";
            case MISSING_RIDER_RATE -> problem.message() + " The row belongs in the rider-rates.csv of --input.";
            default -> problem.message();
        };
    }
}
