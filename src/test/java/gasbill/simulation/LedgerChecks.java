package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.Comparison.agree;
import static gasbill.simulation.Comparison.agreeApartFromZeros;
import static gasbill.simulation.Comparison.expected;
import static gasbill.simulation.Comparison.sums;
import static gasbill.simulation.Comparison.words;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.simulation.Entry.Kind;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first invariant: every payment and adjustment is in the ledger once, and in one month's books. */
record LedgerChecks(Office office, TestHome home) {
    private static final Set<String> KINDS =
            Stream.of(Kind.values()).map(kind -> kind.code).collect(Collectors.toSet());

    /** Either of two rows whose ids differ in leading zeros may be the one that posts. */
    private static final Pattern ID_OF_A_ROW = Pattern.compile("0*(\\w+)");

    /** Earlier books are not read again, since {@link FixedFiles} holds them to their bytes. */
    void check() {
        checkLedger();
        checkBooks(office.month());
        if (office.month().isAfter(Office.FIRST_MONTH)) {
            checkBooks(office.month().minusMonths(1));
        }
        checkLookAlikes();
    }

    private void checkLedger() {
        List<Map<String, Object>> ledger = home.query("select * from report_ledger");
        agreeOnEntries(
                "ledger entries",
                account -> account.books.postings().map(posted -> words(posted.month(), describe(posted.entry()))),
                ledger.stream().filter(row -> KINDS.contains(row.get("kind").toString())),
                row -> words(row.get("books_month"), describe(row)));
        agreeApartFromZeros(
                "sums of the ledger",
                office,
                AccountModel::ledgerBalance,
                ledger.stream()
                        .collect(Collectors.toMap(
                                row -> row.get("account_id").toString(),
                                row -> Cents.of(row.get("amount")),
                                Long::sum)));
    }

    private void checkBooks(YearMonth month) {
        Output out = home.out(month.toString());
        agreeOnEntries(
                "entries.csv of " + month,
                account -> account.books.of(month).map(LedgerChecks::describe),
                out.rows("entries.csv").stream(),
                LedgerChecks::describe);
        agreeApartFromZeros(
                "receivables.csv of " + month,
                office,
                account -> account.balanceInBooksOf(month),
                sums(out.rows("receivables.csv").stream(), "account_id", "balance"));

        Map<String, Long> cashByDay = booked(month, Kind.PAYMENT, Kind.REFUND)
                .collect(Collectors.toMap(entry -> entry.date().toString(), entry -> -entry.amount(), Long::sum));
        agree("cash.csv of " + month, cashByDay, sums(out.rows("cash.csv").stream(), "date", "amount"));

        List<Map<String, String>> journal = out.rows("journal.csv");
        Map<String, Long> net = sums(journal.stream(), "gl_account", "debit");
        sums(journal.stream(), "gl_account", "credit")
                .forEach((account, credit) -> net.merge(account, -credit, Long::sum));
        assertThat(net.getOrDefault("131", 0L))
                .as("cash in the journal of %s", month)
                .isEqualTo(
                        cashByDay.values().stream().mapToLong(Long::longValue).sum());
        assertThat(net.getOrDefault("144", 0L))
                .as("write-offs in the journal of %s", month)
                .isEqualTo(
                        -booked(month, Kind.WRITE_OFF).mapToLong(Entry::amount).sum());
    }

    private Stream<Entry> booked(YearMonth month, Kind... kinds) {
        return office.accounts.stream()
                .flatMap(account -> account.books.of(month))
                .filter(entry -> List.of(kinds).contains(entry.kind()));
    }

    private void checkLookAlikes() {
        Set<String> flagged = home.out(office.month().toString()).rows("flags.csv").stream()
                .filter(row -> row.get("code").equals("possible_duplicate"))
                .map(row -> row.get("account_id"))
                .collect(Collectors.toSet());
        assertThat(office.accounts.stream()
                        .filter(LedgerChecks::hasLookAlikes)
                        .map(account -> account.customer.id)
                        .filter(id -> !flagged.contains(id)))
                .as("accounts with look-alikes and no flag")
                .isEmpty();
    }

    private static boolean hasLookAlikes(AccountModel account) {
        List<String> paid = account.entries().stream()
                .filter(entry -> entry.isPayment() && entry.amount() < 0)
                .map(entry -> words(entry.date(), entry.amount()))
                .toList();
        return Set.copyOf(paid).size() < paid.size();
    }

    private void agreeOnEntries(
            String what,
            Function<AccountModel, Stream<String>> modelled,
            Stream<? extends Map<String, ?>> rows,
            Function<Map<String, ?>, String> described) {
        Map<String, List<String>> wanted = expected(
                office,
                account -> true,
                account -> modelled.apply(account).sorted().toList());
        wanted.values().removeIf(List::isEmpty);
        Map<String, List<String>> found = rows.collect(Collectors.groupingBy(
                row -> row.get("account_id").toString(), Collectors.mapping(described, Collectors.toList())));
        found.replaceAll((id, entries) -> entries.stream().sorted().toList());
        agree(what, wanted, found);
    }

    private static String describe(Entry entry) {
        return words(entry.date(), entry.kind().code, entry.id(), dollars(entry.amount()));
    }

    private static String describe(Map<String, ?> row) {
        var id = ID_OF_A_ROW.matcher(row.get("entry_id").toString());
        return words(
                row.get("date"),
                row.get("kind"),
                id.matches() ? id.group(1) : Entry.OWN,
                dollars(Cents.of(row.get("amount"))));
    }
}
