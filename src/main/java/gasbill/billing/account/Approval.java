package gasbill.billing.account;

import gasbill.billing.value.Origin;
import java.util.List;

/**
 * A row of {@code approvals.csv}: a person has checked a hold, and the account is to be billed as given.
 *
 * @param code as written, since one that names no hold is only a warning
 * @param meter empty for any of the account's meters
 * @param seen the figures of each finding that it let through when it was first used
 */
public record Approval(String code, String meter, String reason, String by, List<String> seen, Origin origin)
        implements AccountRow {
    /** The place of an approval that no file has. */
    public static final Origin FROM_THE_SITE = Origin.of("the review site");

    public Approval {
        seen = List.copyOf(seen);
    }

    /** It is for the figures of that one hold, from the start. */
    public static Approval ofHold(String code, String meter, String wording, String reason, String by) {
        // A closed month is named in a hold only after the approvals have been asked.
        String asked = wording.replaceFirst("^Restating \\d{4}-\\d\\d: ", "");
        return new Approval(code, meter, reason, by, List.of(figuresIn(asked)), FROM_THE_SITE);
    }

    /** The rest of a finding gives a remedy or an outcome. */
    static String figuresIn(String wording) {
        return wording.split("\\.( |$)|, and was posted", 2)[0];
    }

    public boolean isFromTheSite() {
        return origin.file().equals(FROM_THE_SITE.file());
    }

    /** A row that has moved, or names another person, is still the same approval. One with a new reason is not. */
    public boolean isSameAs(Approval other) {
        return code.equals(other.code) && meter.equals(other.meter) && reason.equals(other.reason);
    }

    /** This row with what it had seen by the month's last run. */
    public Approval remembering(List<Approval> lastRun) {
        return lastRun.stream()
                .filter(last -> seen.isEmpty() && isSameAs(last))
                .findFirst()
                .map(used -> having(used.seen))
                .orElse(this);
    }

    Approval having(List<String> figures) {
        return new Approval(code, meter, reason, by, figures, origin);
    }

    /** Whether it is about findings of this code and meter. A finding about a meter begins by naming it. */
    boolean isAbout(String findingsCode, String figures) {
        return code.equals(findingsCode)
                && (meter.isEmpty()
                        || !figures.startsWith(Usage.METER)
                        || figures.startsWith(Usage.METER + meter + " "));
    }

    boolean lets(String findingsCode, String figures) {
        return isAbout(findingsCode, figures) && (seen.isEmpty() || seen.contains(figures));
    }

    @Override
    public boolean billsNothing() {
        return true;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.APPROVAL;
    }
}
