package gasbill.billing.notice;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Protection;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.reference.CreditRules;
import gasbill.billing.reference.NoticeStep;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one account is past due on a day, and whether its next notice is due.
 *
 * @param account the rows that describe it, as the last run had them
 * @param month the latest that has been billed
 * @param given all that it was given on other days, oldest first
 */
public record NoticeRules(
        AccountInput account, YearMonth month, Arrears arrears, List<SentNotice> given, LocalDate day) {
    /** The day of the last notice that the next one may follow. After a year, an account starts from the first step again. */
    public static @Nullable LocalDate openSince(List<SentNotice> given, LocalDate day) {
        return given.stream()
                .filter(notice -> notice.date().isBefore(day))
                .reduce((earlier, later) -> later)
                .filter(last -> !last.isRestart() && last.date().plusYears(1).isAfter(day))
                .map(SentNotice::date)
                .orElse(null);
    }

    /** Empty if nothing is past due. */
    public Optional<PastDueAccount> apply(CreditRules rules) {
        Money pastDue = arrears.pastDueOn(day);
        if (pastDue.isZero()) {
            return Optional.empty();
        }
        List<NoticeStep> steps = rules.noticeSteps()
                .getOrDefault(account.address().map(Address::state).orElse(""), List.of());
        List<Protection> protections = Protection.inForce(account, day);
        boolean agreed = isOnAgreement();
        Money covered = agreed ? pastDue : Protection.partOf(pastDue, protections);
        LocalDate oldest = arrears.oldestDueDateOn(day).orElseThrow();
        LocalDate since = openSince(given, day);
        boolean restarts = since != null
                && !steps.isEmpty()
                && (agreed || hasBeenUnder(steps.get(0).leastAmount(), since));
        List<SentNotice> earlier = since == null || restarts ? List.of() : sinceFirstStep();

        // A day that is listed after a later one adds nothing, since that one went by what it knew.
        SentNotice today = given.stream().anyMatch(notice -> !notice.date().isBefore(day))
                ? null
                : next(steps, earlier, pastDue.minus(covered), oldest)
                        .orElse(restarts ? SentNotice.restartOn(day) : null);
        return Optional.of(new PastDueAccount(
                account,
                pastDue,
                covered,
                oldest,
                protections,
                agreed,
                today == null || today.isRestart() ? earlier : Lists.concat(earlier, List.of(today)),
                today));
    }

    private Optional<SentNotice> next(
            List<NoticeStep> steps, List<SentNotice> earlier, Money amount, LocalDate oldestDueDate) {
        SentNotice last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        return steps.stream()
                .filter(step -> step.number() == (last == null ? 1 : last.step() + 1))
                .filter(step -> amount.isPositive() && !step.leastAmount().exceeds(amount))
                .filter(step -> !(last == null ? oldestDueDate : last.date())
                        .plusDays(step.afterDays())
                        .isAfter(day))
                .filter(step -> canBeGivenNotice())
                .findFirst()
                .map(step -> new SentNotice(day, step.number(), step.name(), amount, disconnection(step)));
    }

    /** A row that could not be read may be the account's payment or its protection. */
    private boolean canBeGivenNotice() {
        return account.account()
                        .filter(row -> !row.endsBy(day) && !row.serviceStart().isAfter(day))
                        .isPresent()
                && !hasUnreadRow(account);
    }

    public static boolean hasUnreadRow(AccountInput account) {
        return !Approvals.in(account).unapproved(account.problems()).isEmpty();
    }

    /** OAR 860-021-0320 allows none from Friday to Sunday. */
    private @Nullable LocalDate disconnection(NoticeStep step) {
        Integer days = step.disconnectDays();
        if (days == null) {
            return null;
        }
        LocalDate earliest = day.plusDays(days);
        LocalDate allowed = earliest.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) < 0
                ? earliest
                : earliest.with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        return latestDisconnection(given).filter(allowed::isBefore).orElse(allowed);
    }

    static Optional<LocalDate> latestDisconnection(List<SentNotice> notices) {
        return notices.stream()
                .map(SentNotice::disconnectOn)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
    }

    /** An agreement stands from the month before its start until its last instalment has fallen due. */
    private boolean isOnAgreement() {
        // A statement that the customer does not have by the day ends no agreement.
        Arrears.Mailed latest = arrears.newestFirst().stream()
                .filter(mailed -> mailed.mailing().delivered()
                        && !mailed.statement().dates().billDate().isAfter(day))
                .findFirst()
                .orElseThrow();
        YearMonth ofDay = YearMonth.from(day);
        Agreement agreement = latest.statement().arrangements().agreement();
        boolean stands = agreement != null
                && (agreement.state() == Agreement.State.STANDING
                        || (latest.statement()
                                        .agreement()
                                        .filter(Agreement::stood)
                                        .isPresent()
                                && !latest.isDueBefore(day)));
        return stands
                || (month.isBefore(ofDay) && Agreement.isComing(account, month, agreement))
                || Agreement.isComing(account, ofDay, agreement);
    }

    /** The day need not be one on which notices were given. */
    private boolean hasBeenUnder(Money least, LocalDate since) {
        boolean agreedSince = arrears.newestFirst().stream()
                .map(Arrears.Mailed::statement)
                .anyMatch(statement -> statement.dates().billDate().isAfter(since)
                        && !statement.dates().billDate().isAfter(day)
                        && statement.agreement().filter(Agreement::stood).isPresent());
        return agreedSince
                || Stream.of(
                                arrears.daysBeforeARise(),
                                account.all(Protection.class).stream().map(Protection::end),
                                Stream.of(day))
                        .flatMap(days -> days)
                        .filter(each -> !each.isBefore(since) && !each.isAfter(day))
                        .map(this::unprotectedOn)
                        .anyMatch(amount -> amount.isZero() || least.exceeds(amount));
    }

    private Money unprotectedOn(LocalDate date) {
        Money pastDue = arrears.pastDueOn(date);
        return pastDue.minus(Protection.partOf(pastDue, Protection.inForce(account, date)));
    }

    private List<SentNotice> sinceFirstStep() {
        List<SentNotice> earlier = Lists.filter(given, notice -> notice.date().isBefore(day));
        return earlier.subList(Math.max(0, Lists.map(earlier, SentNotice::step).lastIndexOf(1)), earlier.size());
    }
}
