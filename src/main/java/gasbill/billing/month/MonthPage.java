package gasbill.billing.month;

import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Some accounts of one month, in id order, with their part of its books. The books may have ids that the month lacks. */
public record MonthPage(List<AccountMonth> accounts, List<AccountBooks> books) {
    /** @param postedLater by account, the entries that the next month's run has put in this month's books */
    public static MonthPage of(
            YearMonth month, List<AccountMonth> accounts, Map<String, List<BookedEntry>> postedLater) {
        Map<String, List<BookedEntry>> left = new HashMap<>(postedLater);
        List<AccountBooks> books = Lists.map(
                accounts,
                account -> AccountBooks.of(
                        month,
                        account.ledger(),
                        account.standing(),
                        Objects.requireNonNullElse(left.remove(account.id()), List.of())));
        left.forEach((id, entries) -> books.add(AccountBooks.ofNewcomer(month, id, entries)));
        books.sort(Comparator.comparing(AccountBooks::id));
        return new MonthPage(accounts, books);
    }
}
