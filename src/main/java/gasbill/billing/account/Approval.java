package gasbill.billing.account;

import gasbill.billing.value.Origin;

/**
 * A row of {@code approvals.csv}: a person has checked a hold, and the account is to be billed as given.
 *
 * @param code as written, since one that names no hold is only a warning
 */
public record Approval(String code, String reason, String by, Origin origin) implements AccountRow {
    @Override
    public boolean billsNothing() {
        return true;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.APPROVAL;
    }
}
