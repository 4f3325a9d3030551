package gasbill.site.page;

import gasbill.billing.account.Payment;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.value.Money;
import gasbill.home.Release;
import gasbill.service.notice.PastDueList;
import gasbill.store.AccountHeader;
import gasbill.store.Months;
import gasbill.store.Store;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an account owes as the latest run left it, whichever month is being looked at.
 *
 * @param owed the balance, less what a level plan or an agreement does not ask for yet. A credit is negative.
 * @param day the one on which the past due amount and the next draw are judged
 */
record AccountToday(
        Money owed,
        Money deferred,
        Money deposit,
        LocalDate day,
        Money pastDue,
        @Nullable NextDraw nextDraw,
        @Nullable Payment lastPayment) {
    private static final int MONTHS_SOUGHT = 24;

    /** @param amount null until it is listed on its day */
    record NextDraw(LocalDate date, @Nullable Money amount) {}

    static Money owed(Store store, PageFrame frame, String id) {
        return latest(store, frame, id)
                .map(header -> header.receivable().owed())
                .orElse(Money.ZERO);
    }

    static Optional<AccountToday> of(Store store, PageFrame frame, String id) {
        return latest(store, frame, id).map(header -> {
            Receivable ledger = header.receivable();
            LocalDate day = dayOf(store, frame.months().get(0));
            return new AccountToday(
                    ledger.owed(),
                    ledger.last().deferred(),
                    ledger.deposit().held(),
                    day,
                    PastDueList.pastDueOn(day, header, store),
                    nextDraw(store, header, day).orElse(null),
                    ledger.lastPaid() == null
                            ? null
                            : lastPayment(store, frame, id).orElse(null));
        });
    }

    /** An unfinished month may not have reached the account yet. */
    private static Optional<AccountHeader> latest(Store store, PageFrame frame, String id) {
        return frame.months().stream()
                .limit(2)
                .flatMap(row -> store.headers().find(row.month(), id).stream())
                .findFirst();
    }

    /** Today, unless billing has fallen so far behind that no payment of the last weeks can be known. */
    private static LocalDate dayOf(Store store, Months.Row latest) {
        LocalDate today = Release.today();
        return YearMonth.from(today).isAfter(latest.month().plusMonths(2))
                ? Objects.requireNonNullElse(
                        store.runs().lastOptions(latest.month()).asOf(), latest.billDate())
                : today;
    }

    private static Optional<NextDraw> nextDraw(Store store, AccountHeader account, LocalDate day) {
        List<YearMonth> months = List.of(account.month().minusMonths(1), account.month());
        Stream<NextDraw> listed =
                store.draws().of(months, account.id(), account.id()).getOrDefault(account.id(), List.of()).stream()
                        .filter(draw -> !draw.date().isBefore(day))
                        .map(draw -> new NextDraw(draw.date(), draw.amount()));
        Stream<NextDraw> awaited = months.stream()
                .flatMap(month -> store.draws().awaited(month, account.id()).stream())
                .map(date -> new NextDraw(date, null));
        return Stream.concat(listed, awaited).min(Comparator.comparing(NextDraw::date));
    }

    /** A returned payment counts too, since a clerk on the phone must know of it. */
    private static Optional<Payment> lastPayment(Store store, PageFrame frame, String id) {
        return frame.months().stream()
                .limit(MONTHS_SOUGHT)
                .flatMap(row -> store.ledger().between(row.month(), id, id).getOrDefault(id, List.of()).stream()
                        .map(BookedEntry::entry)
                        .flatMap(entry -> entry instanceof Payment payment ? Stream.of(payment) : Stream.empty())
                        .reduce((earlier, later) -> later.date().isBefore(earlier.date()) ? earlier : later)
                        .stream())
                .findFirst();
    }
}
