package gasbill.billing.reference;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code utility.yaml}.
 *
 * @param letterhead null where the file is missing or gives no name
 * @param message the message of the month, printed on every statement
 * @param logo the path of an image, relative to the input folder
 * @param email the address from which statements are e-mailed
 * @param lockbox null for the usual payment stub
 * @param files the user's own names for files, columns and codes
 */
public record Utility(
        @Nullable Letterhead letterhead,
        @Nullable String message,
        @Nullable String logo,
        @Nullable String email,
        @Nullable Lockbox lockbox,
        NoticeText noticeText,
        ChartOfAccounts ledger,
        Settings settings,
        FileMappings files) {

    public static final Utility UNKNOWN = new Utility(
            null, null, null, null, null, NoticeText.NONE, ChartOfAccounts.FERC, Settings.DEFAULT, FileMappings.NONE);

    /** A detail that the file leaves out is empty. */
    public record Letterhead(
            String name, List<String> address, String hours, String phone, String emergencyPhone, String website) {}

    /**
     * @param finalBillDays from a closing read to its final bill, or null where that takes the usual date
     * @param waitForClose whether a month may run only after the one before it was closed by finance
     * @param backupOnClose whether closing a month backs up the embedded database
     * @param dayFirstDates whether a slashed date that could be either is read day first
     * @param duplexPrinting whether print bundles give a statement with an odd number of pages a blank back
     */
    public record Settings(
            int dueDays,
            @Nullable Integer finalBillDays,
            boolean waitForClose,
            boolean backupOnClose,
            boolean dayFirstDates,
            boolean duplexPrinting,
            Payments payments,
            Reads reads,
            Unbilled unbilled,
            Thresholds flags) {
        public static final Settings DEFAULT = new Settings(
                20,
                null,
                false,
                true,
                false,
                false,
                Payments.DEFAULT,
                Reads.DEFAULT,
                Unbilled.NONE,
                Thresholds.DEFAULT);
    }

    /**
     * How money is booked and drawn.
     *
     * @param booksByDate whether an entry is booked in the month of its date, and a month's books stay open until it is signed
     * @param drawOnDueDate whether autopay draws are listed when they fall due, and not with their batch
     */
    public record Payments(boolean booksByDate, boolean drawOnDueDate) {
        public static final Payments DEFAULT = new Payments(false, false);
    }

    /**
     * How meter reads are taken.
     *
     * @param inclusiveEnd whether {@code period_end} is a period's last day, and not its closing read's date
     * @param usualThermFactor what a meter's first factor is compared with
     */
    public record Reads(boolean inclusiveEnd, boolean estimateMissing, BigDecimal usualThermFactor) {
        public static final Reads DEFAULT = new Reads(false, false, BigDecimal.ONE);
    }

    /**
     * What is done about gas that was delivered and not yet billed at the month's end.
     *
     * @param decoupled whether the change in its base revenue counts as actual revenue
     */
    public record Unbilled(boolean accrued, boolean decoupled) {
        public static final Unbilled NONE = new Unbilled(false, false);
    }

    /**
     * When a bill is flagged for review.
     *
     * @param farFromHistory how many times above or below the account's history counts as far
     * @param leastTherms a smaller difference in use is never flagged
     * @param leastAmount a smaller difference in amount is never flagged
     * @param estimatesInARow this many estimated bills running are flagged
     */
    public record Thresholds(
            BigDecimal farFromHistory,
            Therms leastTherms,
            Money leastAmount,
            int estimatesInARow,
            Money largeHomeBill,
            Money largeBill) {
        public static final Thresholds DEFAULT = new Thresholds(
                new BigDecimal("3"),
                Therms.therms("50"),
                Money.dollars("100"),
                2,
                Money.dollars("1500"),
                Money.dollars("100000"));
    }
}
