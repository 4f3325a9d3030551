package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;

import gasbill.billing.account.Rebill;
import gasbill.billing.value.Origin;

/** The rows of {@code rebills.csv}. */
final class RebillFormat {

    private RebillFormat() {}

    static Stored.Rebill.Builder write(Rebill row) {
        return Stored.Rebill.newBuilder()
                .setAction(row.action().code())
                .setMonth(digits(row.month()))
                .setThrough(digits(row.through()))
                .setSchedule(row.schedule())
                .setNamed(row.named())
                .setReason(row.reason());
    }

    static Rebill read(Stored.Rebill in, Origin origin) {
        return new Rebill(
                Rebill.Action.ofCode(in.getAction()),
                month(in.getMonth()),
                month(in.getThrough()),
                in.getSchedule(),
                in.getNamed(),
                in.getReason(),
                origin);
    }
}
