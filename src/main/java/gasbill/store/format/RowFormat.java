package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;
import static gasbill.store.format.ValueFormat.thermsOrNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Charge;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Pool;
import gasbill.billing.account.Program;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.util.List;

/** Input rows other than history. */
final class RowFormat {

    private RowFormat() {}

    /** As part of a stored bill. */
    static Stored.Row write(AccountRow row, OriginTable origins) {
        return write(row).setOrigin(origins.add(row.origin())).build();
    }

    static AccountRow read(Stored.Row in, List<Origin> origins) {
        return read(in, origins.get(in.getOrigin() - 1));
    }

    static Stored.Row.Builder write(AccountRow row) {
        Stored.Row.Builder out = Stored.Row.newBuilder();
        if (row instanceof Account account) {
            return out.setAccount(AccountFormat.write(account));
        } else if (row instanceof Usage usage) {
            return out.setUsage(MeterFormat.write(usage));
        } else if (row instanceof Payment payment) {
            return out.setPayment(LedgerRowFormat.write(payment));
        } else if (row instanceof Adjustment adjustment) {
            return out.setAdjustment(LedgerRowFormat.write(adjustment));
        } else if (row instanceof Program program) {
            return out.setProgram(LedgerRowFormat.write(program));
        } else if (row instanceof GasDay day) {
            return out.setGasDay(Stored.GasDay.newBuilder()
                    .setDay(digits(day.day()))
                    .setTherms(text(day.therms()))
                    .setNomination(text(day.nomination()))
                    .setAllocation(text(day.allocation()))
                    .setUnderrunRemoved(text(day.underrunRemoved())));
        } else if (row instanceof Charge charge) {
            return out.setCharge(Stored.Charge.newBuilder()
                    .setDescription(charge.description())
                    .setAmount(charge.amount().cents()));
        } else if (row instanceof ScheduleChange change) {
            return out.setScheduleChange(Stored.ScheduleChange.newBuilder()
                    .setToSchedule(change.toSchedule())
                    .setNotice(digits(change.notice()))
                    .setEffective(digits(change.effective())));
        } else if (row instanceof Correction correction) {
            return out.setCorrection(Stored.Correction.newBuilder()
                    .setMonth(digits(correction.month()))
                    .setReason(correction.reason())
                    .setUsage(MeterFormat.write(correction.usage())));
        } else if (row instanceof ContractQuantity quantity) {
            return out.setQuantity(Stored.ContractQuantity.newBuilder()
                    .setName(quantity.name())
                    .setEffective(digits(quantity.effective()))
                    .setQuantity(text(quantity.quantity())));
        } else if (row instanceof Rebill rebill) {
            return out.setRebill(RebillFormat.write(rebill));
        } else if (row instanceof Approval approval) {
            return out.setApproval(Stored.Approval.newBuilder()
                    .setCode(approval.code())
                    .setReason(approval.reason())
                    .setBy(approval.by()));
        }
        return out.setPool(AccountFormat.write((Pool) row));
    }

    static AccountRow read(Stored.Row row, Origin origin) {
        return switch (row.getKindCase()) {
            case ACCOUNT -> AccountFormat.read(row.getAccount(), origin);
            case POOL -> AccountFormat.read(row.getPool(), origin);
            case USAGE -> MeterFormat.read(row.getUsage(), origin);

            case SCHEDULE_CHANGE -> {
                Stored.ScheduleChange in = row.getScheduleChange();
                yield new ScheduleChange(in.getToSchedule(), date(in.getNotice()), date(in.getEffective()), origin);
            }
            case GAS_DAY -> {
                Stored.GasDay in = row.getGasDay();
                yield new GasDay(
                        date(in.getDay()),
                        therms(in.getTherms()),
                        thermsOrNull(in.getNomination()),
                        thermsOrNull(in.getAllocation()),
                        therms(in.getUnderrunRemoved()),
                        origin);
            }
            case CHARGE ->
                new Charge(
                        row.getCharge().getDescription(),
                        new Money(row.getCharge().getAmount()),
                        origin);
            case PAYMENT -> LedgerRowFormat.read(row.getPayment(), origin);
            case ADJUSTMENT -> LedgerRowFormat.read(row.getAdjustment(), origin);
            case PROGRAM -> LedgerRowFormat.read(row.getProgram(), origin);
            case CORRECTION -> {
                Stored.Correction in = row.getCorrection();
                yield new Correction(month(in.getMonth()), in.getReason(), MeterFormat.read(in.getUsage(), origin));
            }
            case APPROVAL -> {
                Stored.Approval in = row.getApproval();
                yield new Approval(in.getCode(), in.getReason(), in.getBy(), origin);
            }
            case QUANTITY -> {
                Stored.ContractQuantity in = row.getQuantity();
                yield new ContractQuantity(in.getName(), date(in.getEffective()), therms(in.getQuantity()), origin);
            }
            case REBILL -> RebillFormat.read(row.getRebill(), origin);
            case KIND_NOT_SET ->
                throw new IllegalArgumentException("A stored row is of no kind that this release knows");
        };
    }
}
