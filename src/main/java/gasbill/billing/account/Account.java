package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code accounts.csv}.
 *
 * @param schedule the opening schedule, in upper case
 * @param serviceEnd the date of the final read
 * @param contract terms that only a few large accounts have
 * @param mailing the mailing address as it was given, which may be incomplete
 * @param email the text as it was given, which may be no address, or empty
 * @param taxAreas those that it names in place of its city
 * @param sector null for the one that its schedule implies
 * @param formerStatements how many of the id's statements went to earlier customers
 */
public record Account(
        Address address,
        String schedule,
        LocalDate serviceStart,
        @Nullable LocalDate serviceEnd,
        TaxExemption exemption,
        Contract contract,
        Opening opening,
        Reading reading,
        MailingAddress mailing,
        String email,
        List<String> taxAreas,
        @Nullable Sector sector,
        int formerStatements,
        Origin origin)
        implements AccountRow {

    /** All but the minimum count only while the account is on transportation. */
    public record Contract(
            @Nullable Money minimum,
            @Nullable String poolId,
            @Nullable SalesGas salesGas,
            @Nullable Money reservation) {
        public static final Contract NONE = new Contract(null, null, null, null);

        /** A daily quantity of zero is no contract, and must not bring a second customer charge. */
        public Contract {
            salesGas = salesGas == null || salesGas.dailyTherms().isZero() ? null : salesGas;
        }
    }

    /** The cycle in which the account is read and billed, where its weather is measured, and whose therm factor it has. Any may be empty. */
    public record Reading(String cycle, String weatherStation, String thermZone) {
        public static final Reading NONE = new Reading("", "", "");
    }

    /** Gas that a transportation customer buys from the utility, counted first through the meter each day. */
    public record SalesGas(Therms dailyTherms, String schedule) {}

    /** For a bill that is never issued, such as a quote. */
    public static Account madeUp(
            Address address, String schedule, LocalDate serviceStart, List<String> taxAreas, Origin origin) {
        return new Account(
                address,
                schedule,
                serviceStart,
                null,
                TaxExemption.NONE,
                Contract.NONE,
                Opening.NONE,
                Reading.NONE,
                MailingAddress.NONE,
                "",
                taxAreas,
                null,
                0,
                origin);
    }

    /** Where the statement is posted. */
    public MailingAddress mailTo() {
        return mailing.orElse(address);
    }

    public boolean isMailedElsewhere() {
        return !mailTo().equals(MailingAddress.of(address));
    }

    /** This account with the other's schedule, address and taxes, which is what repricing takes from today's row. */
    public Account pricedAs(Account today) {
        return changed(row -> {
            row.address = today.address;
            row.schedule = today.schedule;
            row.exemption = today.exemption;
            row.taxAreas = today.taxAreas;
        });
    }

    /** This account with the other's first schedule, which is all that a repricing of many accounts takes from today's row. */
    public Account onScheduleOf(Account today) {
        return changed(row -> row.schedule = today.schedule);
    }

    public Account afterStatementsToOthers(int count) {
        return changed(row -> row.formerStatements = count);
    }

    /** Whether both the name and the start of service differ from those of an earlier row for the id. */
    public boolean isNewCustomerAfter(Account earlier) {
        return !serviceStart.equals(earlier.serviceStart) && !address.name().equalsIgnoreCase(earlier.address.name());
    }

    /** Whether the id was another customer's before. */
    public boolean isReused() {
        return formerStatements > 0;
    }

    /** This account with the other's end of service. */
    public Account endingAs(Account today) {
        return changed(row -> row.serviceEnd = today.serviceEnd);
    }

    /** This account without the end of service and the forwarding address that came after the other row. */
    public Account beforeMovingOut(Account then) {
        return changed(row -> {
            row.serviceEnd = then.serviceEnd;
            row.mailing = then.mailing;
        });
    }

    /** This account with the other's addresses for mail and e-mail. */
    public Account reachedAs(Account today) {
        return changed(row -> {
            row.mailing = today.mailing;
            row.email = today.email;
        });
    }

    /** Whether service has ended on or before the day. */
    public boolean endsBy(LocalDate day) {
        return serviceEnd != null && !serviceEnd.isAfter(day);
    }

    @Override
    public RowKind rowKind() {
        return RowKind.ACCOUNT;
    }

    private Account changed(Consumer<Changeable> change) {
        var row = new Changeable();
        change.accept(row);
        return new Account(
                row.address,
                row.schedule,
                serviceStart,
                row.serviceEnd,
                row.exemption,
                contract,
                opening,
                reading,
                row.mailing,
                row.email,
                row.taxAreas,
                sector,
                row.formerStatements,
                origin);
    }

    /** The parts that one row of an account may take from another. */
    private final class Changeable {
        Address address = address();
        String schedule = schedule();

        @Nullable
        LocalDate serviceEnd = serviceEnd();

        TaxExemption exemption = exemption();
        MailingAddress mailing = mailing();
        String email = email();
        List<String> taxAreas = taxAreas();
        int formerStatements = formerStatements();
    }
}
