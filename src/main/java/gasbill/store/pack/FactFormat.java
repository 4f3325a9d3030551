package gasbill.store.pack;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Address;
import gasbill.billing.account.Charge;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Pool;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Usage;

/** Input rows. Each starts with a letter that says which kind it is. */
final class FactFormat {
    private FactFormat() {}

    static void write(Pack out, AccountRow fact) {
        if (fact instanceof HistoryRow row) {
            out.text("H")
                    .month(row.month())
                    .period(row.period())
                    .therms(row.therms())
                    .cents(row.baseRevenue())
                    .origin(row.origin());
        } else if (fact instanceof Account account) {
            account(out.text("A"), account);
        } else if (fact instanceof Usage usage) {
            usage(out.text("U"), usage);
        } else if (fact instanceof Payment payment) {
            payment(out.text("P"), payment);
        } else if (fact instanceof GasDay day) {
            out.text("D")
                    .date(day.day())
                    .therms(day.therms())
                    .therms(day.nomination())
                    .therms(day.allocation());
            out.therms(day.underrunRemoved()).origin(day.origin());
        } else if (fact instanceof Charge charge) {
            charge(out.text("C"), charge);
        } else if (fact instanceof ScheduleChange change) {
            out.text("S")
                    .text(change.toSchedule())
                    .date(change.notice())
                    .date(change.effective())
                    .origin(change.origin());
        } else if (fact instanceof Correction correction) {
            usage(out.text("R").month(correction.month()).text(correction.reason()), correction.usage());
        } else {
            Pool pool = (Pool) fact;
            opening(address(out.text("L"), pool.address()), pool.opening()).origin(pool.origin());
        }
    }

    static AccountRow read(char kind, Unpack in) {
        return switch (kind) {
            case 'H' -> new HistoryRow(in.month(), in.period(), in.therms(), in.centsOrNull(), in.origin());
            case 'A' -> account(in);
            case 'U' -> usage(in);
            case 'P' -> payment(in);
            case 'D' ->
                new GasDay(in.date(), in.therms(), in.thermsOrNull(), in.thermsOrNull(), in.therms(), in.origin());
            case 'C' -> charge(in);
            case 'S' -> new ScheduleChange(in.text(), in.date(), in.date(), in.origin());
            case 'R' -> new Correction(in.month(), in.text(), usage(in));
            case 'L' -> new Pool(address(in), opening(in), in.origin());
            default -> throw new IllegalArgumentException("Unknown kind of packed row: " + kind);
        };
    }

    private static void account(Pack out, Account account) {
        address(out, account.address()).text(account.schedule());
        out.date(account.serviceStart()).date(account.serviceEnd()).yes(account.taxExempt());
        Account.Contract contract = account.contract();
        out.cents(contract.minimum()).text(contract.poolId());
        out.optional(
                contract.salesGas(),
                (pack, gas) -> pack.therms(gas.dailyTherms()).text(gas.schedule()));
        opening(out.cents(contract.reservation()), account.opening()).origin(account.origin());
    }

    private static Account account(Unpack in) {
        return new Account(
                address(in),
                in.text(),
                in.date(),
                in.dateOrNull(),
                in.yes(),
                new Account.Contract(
                        in.centsOrNull(),
                        in.textOrNull(),
                        in.optional(gas -> new Account.SalesGas(gas.therms(), gas.text())),
                        in.centsOrNull()),
                opening(in),
                in.origin());
    }

    private static Pack address(Pack out, Address address) {
        return out.text(address.name())
                .text(address.street())
                .text(address.city())
                .text(address.state())
                .text(address.zip());
    }

    private static Address address(Unpack in) {
        return new Address(in.text(), in.text(), in.text(), in.text(), in.text());
    }

    private static Pack opening(Pack out, Opening opening) {
        return out.cents(opening.balance()).therms(opening.imbalance()).date(opening.imbalanceDeadline());
    }

    private static Opening opening(Unpack in) {
        return new Opening(in.cents(), in.therms(), in.dateOrNull());
    }

    private static void usage(Pack out, Usage usage) {
        out.text(usage.meter()).period(usage.period()).yes(usage.estimated()).therms(usage.therms());
        out.optional(usage.reads(), FactFormat::reads).origin(usage.origin());
    }

    private static Usage usage(Unpack in) {
        return new Usage(in.text(), in.period(), in.yes(), in.therms(), in.optional(FactFormat::reads), in.origin());
    }

    private static void reads(Pack out, Usage.Reads reads) {
        out.decimal(reads.prior())
                .decimal(reads.current())
                .optional(reads.dials(), (pack, dials) -> pack.number(dials));
        out.decimal(reads.multiplier()).decimal(reads.thermFactor());
    }

    private static Usage.Reads reads(Unpack in) {
        return new Usage.Reads(in.decimal(), in.decimal(), in.optional(Unpack::count), in.decimal(), in.decimal());
    }

    static void payment(Pack out, Payment payment) {
        out.text(payment.id()).date(payment.date()).cents(payment.amount()).origin(payment.origin());
    }

    static Payment payment(Unpack in) {
        return new Payment(in.text(), in.date(), in.cents(), in.origin());
    }

    static void charge(Pack out, Charge charge) {
        out.text(charge.description()).cents(charge.amount()).origin(charge.origin());
    }

    static Charge charge(Unpack in) {
        return new Charge(in.text(), in.cents(), in.origin());
    }
}
