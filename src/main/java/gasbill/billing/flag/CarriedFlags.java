package gasbill.billing.flag;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Correction;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.Rebill;
import gasbill.billing.month.AccountState;
import gasbill.billing.month.BillHistory;
import gasbill.billing.reference.FileMappings;
import gasbill.billing.result.Bill;
import gasbill.billing.result.RatingResult;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What earlier months left unfinished, so that closing over a held or removed account loses nothing unseen. */
public final class CarriedFlags {
    private static final Pattern MONEY_FILE = Pattern.compile("payments|adjustments|charges\\.");

    private CarriedFlags() {}

    public static List<Flag> of(
            AccountInput input, RatingResult rated, AccountState last, BillHistory history, FileMappings files) {
        List<Flag> flags = new ArrayList<>(evenIfHeld(input, last, files));
        Money balance = last.receivable().balance();
        if (input.address().isPresent()) {
            String remedy = input.pool().isPresent()
                    ? "Bill or restate a member's month in corrections.csv."
                    : "Bill it in corrections.csv.";
            for (YearMonth missed : rated.carriedForward().missed()) {
                flags.add(new Flag(
                        FlagKind.UNBILLED_MONTH, "Held in " + missed + " and not billed for it since. " + remedy));
            }
            if (last.held()) {
                List<Bill> held = history.heldThrough(last);
                flags.addAll(lostCorrections(input, held));
                flags.addAll(lostRebills(input, held));
            }
            billedAfterServiceEnd(input, rated, last, history).ifPresent(flags::add);
        } else if (last.hasHadStatement()
                && !input.all(Rebill.class).isEmpty()
                && wasBilledIn(input.all(Rebill.class), rated)) {
            flags.add(
                    new Flag(
                            FlagKind.CORRECTION_NOT_APPLIED,
                            "A row of rebills.csv may cover this account's bills, but they were not changed, because it is no longer in accounts.csv. To reprice them, put its row back there."));
        } else if (last.wasListed() && !isSettled(last)) {
            flags.add(new Flag(
                    FlagKind.ACCOUNT_REMOVED,
                    "No longer in the input, though it was in service or has a deposit or a balance (%s). The balance is carried."
                            .formatted(balance.display())));
        } else if (!last.wasListed()
                && !last.hasHadStatement()
                && !balance.isZero()
                && !last.receivable().sinceLastStatement().paid().isZero()) {
            flags.add(new Flag(
                    FlagKind.PAYMENT_WITHOUT_ACCOUNT,
                    "%s was paid to this id, which is no account. Add the account, or move the money with a transfer in adjustments.csv."
                            .formatted(balance.negate().display())));
        }
        return flags;
    }

    /** What reading the input found, and last month's money that never reached the balance. */
    public static List<Flag> evenIfHeld(AccountInput input, AccountState last, FileMappings files) {
        if (last.standing().problems().isEmpty()) {
            return inputFlags(input, last);
        }
        List<Flag> unposted = Approvals.in(last.standing())
                .unapproved(last.standing().problems())
                .stream()
                .filter(problem -> keptMoneyOut(problem, files))
                .map(problem -> new Flag(
                        FlagKind.ROW_NOT_POSTED,
                        Message.format(
                                "%s was still at fault when %s closed, so its amount was not posted then. Give it again, if you have not.",
                                problem.origin(), last.month())))
                .toList();
        return Lists.concat(inputFlags(input, last), unposted);
    }

    /** A city is doubted on the account's first bill only. */
    private static List<Flag> inputFlags(AccountInput input, AccountState last) {
        return Lists.filter(input.flags(), flag -> flag.kind() != FlagKind.DOUBTFUL_CITY || !last.hasHadStatement());
    }

    /** The rows of an unknown id are sound in themselves, and do post. */
    private static boolean keptMoneyOut(Problem problem, FileMappings files) {
        return problem.origin().folder().isPresent()
                && MONEY_FILE.matcher(files.ownNameOf(problem.origin().file())).lookingAt()
                && problem.kind() != ProblemKind.UNKNOWN_ACCOUNT;
    }

    /** The rows are not carried along, since they may be what held the account. */
    private static List<Flag> lostCorrections(AccountInput input, List<Bill> newestFirst) {
        SortedMap<YearMonth, YearMonth> lastGivenIn = new TreeMap<>();
        newestFirst.forEach(held ->
                held.input().all(Correction.class).forEach(row -> lastGivenIn.putIfAbsent(row.month(), held.month())));
        input.all(Correction.class).forEach(givenAgain -> lastGivenIn.remove(givenAgain.month()));
        return lastGivenIn.entrySet().stream()
                .map(lost -> new Flag(
                        FlagKind.CORRECTION_NOT_APPLIED,
                        "The correction of %s was given in %s, while the account was held. Give it again in corrections.csv."
                                .formatted(lost.getKey(), lost.getValue())))
                .toList();
    }

    private static List<Flag> lostRebills(AccountInput input, List<Bill> newestFirst) {
        return newestFirst.stream()
                .flatMap(held -> held.input().all(Rebill.class).stream()
                        .filter(row -> input.all(Rebill.class).stream()
                                .noneMatch(again -> again.action() == row.action()
                                        && again.covers(row.month())
                                        && again.covers(row.through())))
                        .map(row -> new Flag(
                                FlagKind.CORRECTION_NOT_APPLIED,
                                "The %s of %s to %s was given in %s, while the account was held. Give it again in rebills.csv."
                                        .formatted(row.action().code(), row.month(), row.through(), held.month()))))
                .distinct()
                .toList();
    }

    private static boolean wasBilledIn(List<Rebill> rows, RatingResult rated) {
        return rated.carriedForward().bills().stream()
                .anyMatch(bill -> rows.stream().anyMatch(row -> row.covers(bill.month())));
    }

    /** An end of service that was known when those days were billed was flagged then. */
    private static Optional<Flag> billedAfterServiceEnd(
            AccountInput input, RatingResult rated, AccountState last, BillHistory history) {
        LocalDate end = input.account().map(Account::serviceEnd).orElse(null);
        List<PastBill> beyond = end == null
                ? List.of()
                : Lists.filter(
                        rated.carriedForward().bills(),
                        bill -> !bill.month().isAfter(last.month())
                                && bill.period().end().isAfter(end)
                                && bill.period().days() > 1);
        if (end == null || beyond.isEmpty()) {
            return Optional.empty();
        }
        PastBill latest = beyond.get(beyond.size() - 1);
        boolean known = history.find(latest.month(), input.id())
                .flatMap(then -> then.standing().account())
                .filter(row -> end.equals(row.serviceEnd()))
                .isPresent();
        return known
                ? Optional.empty()
                : Optional.of(new Flag(
                        FlagKind.BILLED_AFTER_SERVICE_END,
                        "Service now ends on %s, but the account was billed until %s. %s"
                                .formatted(end, latest.period().end(), remedyFor(beyond, end, input.id()))));
    }

    private static String remedyFor(List<PastBill> beyond, LocalDate end, String id) {
        List<PastBill> whole =
                Lists.filter(beyond, bill -> !bill.period().start().isBefore(end));
        String correct = whole.size() == beyond.size()
                ? ""
                : "Give the final read for " + beyond.get(0).month() + " in corrections.csv. ";
        return whole.isEmpty()
                ? correct.strip()
                : correct
                        + "In rebills.csv, add: cancel,%s,%s,%s,,Moved out"
                                .formatted(
                                        whole.get(0).month(),
                                        whole.get(whole.size() - 1).month(),
                                        id);
    }

    private static boolean isSettled(AccountState last) {
        return last.receivable().balance().isZero()
                && !last.receivable().deposit().isOpen()
                && last.standing()
                        .account()
                        .filter(account -> account.serviceEnd() == null)
                        .isEmpty();
    }
}
