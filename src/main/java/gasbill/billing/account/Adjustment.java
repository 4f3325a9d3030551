package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.Locale;

/**
 * A row of {@code adjustments.csv}, as one account's ledger has it. A transfer has one of these in each of its accounts.
 *
 * @param otherAccount the other side of a transfer, and otherwise empty
 * @param incoming whether this is the side of the row's {@code to_account}
 */
public record Adjustment(
        String id,
        LocalDate date,
        Kind kind,
        Money amount,
        String otherAccount,
        boolean incoming,
        String reason,
        Origin origin)
        implements LedgerEntry {

    public enum Kind {
        WRITE_OFF,
        WAIVER,
        REFUND,
        TRANSFER,
        DEPOSIT,
        DEPOSIT_RETURN,
        /** Only Gasbill makes these. */
        DEPOSIT_INTEREST;

        public static Kind ofCode(String code) {
            return valueOf(code.toUpperCase(Locale.ROOT));
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String code() {
        return kind.code();
    }

    @Override
    public Money effect() {
        return switch (kind) {
            case WRITE_OFF, WAIVER, DEPOSIT_RETURN, DEPOSIT_INTEREST -> amount.negate();
            case REFUND, DEPOSIT -> amount;
            case TRANSFER -> incoming ? amount : amount.negate();
        };
    }

    @Override
    public Adjustment reversed() {
        return new Adjustment(id, date, kind, amount.negate(), otherAccount, incoming, reason, origin);
    }

    @Override
    public boolean repeats(LedgerEntry other) {
        return other instanceof Adjustment same
                && kind == same.kind
                && amount.equals(same.amount)
                && otherAccount.equals(same.otherAccount)
                && incoming == same.incoming;
    }

    /** This transfer as the account that receives it has it. */
    public Adjustment receivedFrom(String accountId) {
        return new Adjustment(id, date, kind, amount, accountId, true, reason, origin);
    }

    /** An entry that Gasbill makes with a statement, and that so comes from no file. */
    public static Adjustment ofOwn(String id, LocalDate date, Kind kind, Money amount, String reason) {
        return new Adjustment(id, date, kind, amount, "", false, reason, Origin.of(""));
    }

    public boolean isOwn() {
        return origin.file().isEmpty();
    }

    @Override
    public Money deposited() {
        return kind == Kind.DEPOSIT || kind == Kind.DEPOSIT_RETURN ? effect() : Money.ZERO;
    }

    public boolean bringsDebtIn() {
        return incoming && amount.isPositive();
    }

    /** Names it for a customer, such as {@code Balance moved to account 1002}. */
    public String inWords() {
        return switch (kind) {
            case WRITE_OFF -> amount.isNegative() ? "Write-off reversed" : "Debt written off";
            case WAIVER -> amount.isNegative() ? "Waiver reversed" : "Late charge forgiven";
            case REFUND -> amount.isNegative() ? "Refund reversed" : "Credit refunded";
            case DEPOSIT -> amount.isNegative() ? "Deposit withdrawn" : "Deposit asked for";
            case DEPOSIT_RETURN -> amount.isNegative() ? "Return of deposit reversed" : "Deposit returned";
            case DEPOSIT_INTEREST -> "Interest on your deposit";
            case TRANSFER ->
                (amount.isNegative() ? "Credit" : "Balance") + (incoming ? " moved from" : " moved to") + " account "
                        + otherAccount;
        };
    }

    @Override
    public RowKind rowKind() {
        return RowKind.ADJUSTMENT;
    }
}
