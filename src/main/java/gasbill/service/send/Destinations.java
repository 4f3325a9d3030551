package gasbill.service.send;

import gasbill.billing.account.Account;
import gasbill.billing.account.Program;
import gasbill.output.mail.StatementEmail;
import gasbill.store.AccountHeader;
import gasbill.store.Emails;
import gasbill.store.Months;
import gasbill.store.PagedCursor;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says where a month's unsent statements go, by the addresses and the consent in the last run's input. */
final class Destinations {

    private static final String NO_CONSENT = "it is no longer paperless";

    private final Store store;
    private final YearMonth month;
    private final List<Months.Row> newestFirst;

    /** @param whyPaper null if the statement can be e-mailed */
    record Destination(
            Emails.Unsent unsent, String address, @Nullable String whyPaper) {

        String warning() {
            return "Account %s cannot be e-mailed at %s (%s), so its statement goes on paper."
                            .formatted(unsent.accountId(), address, whyPaper)
                    + (NO_CONSENT.equals(whyPaper) ? "" : " Correct its email in accounts.csv.");
        }
    }

    Destinations(Store store, YearMonth month) {
        this.store = store;
        this.month = month;
        this.newestFirst = store.months().all().stream()
                .filter(row -> !row.month().isBefore(month))
                .sorted(Comparator.comparing(Months.Row::month).reversed())
                .toList();
    }

    /** In id order, and read a page at a time. */
    Stream<Destination> all() {
        PagedCursor<Emails.Unsent> rows = store.emails().unsent(month);
        return Stream.iterate(rows.next(), Objects::nonNull, last -> rows.next())
                .map(this::of);
    }

    private Destination of(Emails.Unsent unsent) {
        AccountHeader latest = latestHeaderOf(unsent.accountId()).orElse(null);
        String address = latest == null
                ? ""
                : latest.standing().account().map(Account::email).orElse("");
        if (latest == null || address.isEmpty()) {
            return new Destination(unsent, unsent.address(), "accounts.csv no longer has an address for it");
        }
        if (!latest.standing().isIn(Program.Kind.PAPERLESS, latest.month())) {
            return new Destination(unsent, unsent.address(), NO_CONSENT);
        }
        boolean wellFormed = StatementEmail.address(address, "").isPresent();
        return new Destination(unsent, address, wellFormed ? null : "it is not one e-mail address");
    }

    /** Passes over a month whose run could not read the account's row, or did not get as far as the account. */
    private Optional<AccountHeader> latestHeaderOf(String id) {
        for (Months.Row billed : newestFirst) {
            Optional<AccountHeader> row = store.headers().find(billed.month(), id);
            boolean unknown = row.map(AccountHeader::standing)
                    .map(input -> input.account().isEmpty() && !input.problems().isEmpty())
                    .orElse(billed.state() == Months.State.UNFINISHED);
            if (!unknown) {
                return row;
            }
        }
        return Optional.empty();
    }
}
