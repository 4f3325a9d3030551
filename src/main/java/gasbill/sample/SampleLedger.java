package gasbill.sample;

import gasbill.billing.value.Money;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;

/** One made-up account's money: its programs, its payments and the adjustments to its balance. */
record SampleLedger(SampleCustomer customer) {

    static final String ADJUSTMENTS = "adjustment_id,account_id,date,kind,amount,to_account,reason";
    static final String PROGRAMS = "account_id,program,start,end,amount,percent,name,months";

    private static final int DISCOUNT_PERCENT = 25;
    private static final int MONTHS_TO_WRITE_OFF = 4;
    private static final int OVERPAID_CENTS = 100_00;

    /** Bills are only estimated here, so this is well above the $200 under which an Oregon home is spared. */
    private static final int SURELY_CHARGED_CENTS = 250_00;

    private static final List<String> METHODS = List.of("check", "card", "online");

    /** What becomes of an account's final bill. */
    private enum Ending {
        PAID,
        WRITTEN_OFF,
        TRANSFERRED,
        OVERPAID
    }

    /** A fifth of the homes are on a level plan. */
    private boolean isOnPlan() {
        return customer.segment == CustomerSegment.HOME
                && !customer.movesIn()
                && customer.random.of("plan").oneIn(5);
    }

    private boolean isDiscounted() {
        return customer.segment == CustomerSegment.HOME
                && customer.random.of("discount").oneIn(25);
    }

    void writePrograms(CSVPrinter programs) throws IOException {
        String start = customer.utility.calendar.monthText(0);
        if (isOnPlan()) {
            programs.printRecord(customer.id, "level_plan", start, "", "", "", "", "");
        }
        if (isDiscounted()) {
            programs.printRecord(customer.id, "discount", start, "", "", DISCOUNT_PERCENT, "Low-income discount", "");
        }
        if (credit().hasAgreement()) {
            programs.printRecord(
                    customer.id,
                    "instalments",
                    customer.utility.calendar.monthText(1),
                    "",
                    "",
                    "",
                    "",
                    SampleCredit.INSTALMENTS);
        }
    }

    SampleCredit credit() {
        return new SampleCredit(customer, isMissed(0) && customer.isBilled(0) && customer.hasRandomEvents());
    }

    /** The last bill of the old system, unless it was paid before our first month. */
    Money openingBalance() {
        return new Money(payDay(-1) < customer.utility.calendar.firstDay(0) ? 0 : askedCents(-1));
    }

    /** A payment goes in the folder of its date. Now and then a customer misses a bill, and pays it with the next. */
    void writePayments(int month, PaymentFiles payments) throws IOException {
        ReadCalendar calendar = customer.utility.calendar;
        for (int billed = month - 1; billed <= month; billed++) {
            int day = payDay(billed);
            if (day >= calendar.firstDay(month) && day < calendar.firstDay(month + 1)) {
                long cents = (isMissed(billed) ? 0 : dueCents(billed))
                        + (isMadeUp(billed - 1) ? dueCents(billed - 1) : 0)
                        + (endsIn(billed, Ending.OVERPAID) ? OVERPAID_CENTS : 0);
                String id = id("P", month) + (billed == month ? "B" : "A");
                if (cents > 0) {
                    payments.write(id, customer.id, calendar.dateText(day), new Money(cents), method());
                }
                if (cents > 0 && customer.owesFee(month)) {
                    payments.write(id, customer.id, calendar.dateText(day + 2), new Money(-cents), method());
                    payments.write(id, customer.id, calendar.dateText(day + 2), new Money(cents), method());
                }
            }
        }
    }

    private String method() {
        return customer.segment.isLarge()
                ? "wire"
                : customer.random.of("method").pick(METHODS);
    }

    void writeAdjustments(int month, CSVPrinter adjustments) throws IOException {
        if (credit().isAskedForDeposit(month)) {
            adjust(month, "deposit", SampleCredit.DEPOSIT_CENTS, "", "No credit history", adjustments);
        } else if (endsIn(month - MONTHS_TO_WRITE_OFF, Ending.WRITTEN_OFF)) {
            adjust(month, "write_off", askedCents(customer.finalMonth), "", "Final bill never paid", adjustments);
        } else if (endsIn(month - 1, Ending.TRANSFERRED)) {
            String next = new SampleCustomer(customer.utility, customer.number - 1).id;
            adjust(month, "transfer", askedCents(customer.finalMonth), next, "Moved house", adjustments);
        } else if (endsIn(month - 2, Ending.OVERPAID)) {
            adjust(month, "refund", OVERPAID_CENTS, "", "Final bill overpaid", adjustments);
        } else if (isMissed(month - 2)
                && customer.isBilled(month)
                && askedCents(month - 2) > SURELY_CHARGED_CENTS
                && customer.random.of("waiver").oneIn(10)) {
            adjust(month, "waiver", askedCents(month - 2) / 50, "", "First late charge", adjustments);
        } else if (month == 0 && customer.hasRandomEvents() && customer.number % 200 == 7) {
            String next = new SampleCustomer(customer.utility, customer.number - 1).id;
            adjust(month, "transfer", 25_00, next, "Payment posted to the wrong account", adjustments);
        }
    }

    private void adjust(int month, String kind, long cents, String to, String reason, CSVPrinter adjustments)
            throws IOException {
        ReadCalendar calendar = customer.utility.calendar;
        adjustments.printRecord(
                id("J", month),
                customer.id,
                calendar.dateText(calendar.firstDay(month) + (kind.equals("deposit") ? 0 : 27)),
                kind,
                new Money(cents),
                to,
                reason);
    }

    private String id(String prefix, int month) {
        YearMonth folder = customer.utility.calendar.month(month);
        return prefix
                + ((folder.getYear() * 100L + folder.getMonthValue()) * SampleCustomer.MAX_ACCOUNTS + customer.number);
    }

    private int payDay(int billed) {
        return customer.utility.calendar.billDay(billed, customer.cycle())
                + 3
                + customer.random.of("pay day").of(billed).below(16);
    }

    private boolean endsIn(int month, Ending ending) {
        return month == customer.finalMonth && customer.random.of("ending").pick(List.of(Ending.values())) == ending;
    }

    private boolean isMissed(int billed) {
        boolean late = billed >= 0
                && billed < customer.finalMonth - 1
                && !customer.segment.isLarge()
                && customer.random.of("late").of(billed).oneIn(16);
        return late || (billed == customer.finalMonth && leavesOwing());
    }

    private boolean isMadeUp(int billed) {
        return isMissed(billed) && billed < customer.finalMonth && !(billed == 0 && credit().hasAgreement());
    }

    private long dueCents(int month) {
        return askedCents(month) + credit().extraCents(month, askedCents(0));
    }

    private boolean leavesOwing() {
        return endsIn(customer.finalMonth, Ending.WRITTEN_OFF) || endsIn(customer.finalMonth, Ending.TRANSFERRED);
    }

    /** About what the month's statement newly asks for. */
    private long askedCents(int month) {
        long cents = isOnPlan() && month >= 0 && month < customer.finalMonth
                ? customer.averageBillCents()
                : customer.billCents(month);
        return isDiscounted() && month >= 0 ? cents * (100 - DISCOUNT_PERCENT) / 100 : cents;
    }
}
