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
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Usage;
import gasbill.billing.value.FeeTerms;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.util.List;

/** Input rows other than history. */
public final class RowFormat {

    private RowFormat() {}

    static Stored.Row.Builder write(AccountRow row) {
        Stored.Row.Builder out = Stored.Row.newBuilder();
        return switch (row.rowKind()) {
            case ACCOUNT -> out.setAccount(AccountFormat.write((Account) row));
            case POOL -> out.setPool(AccountFormat.write((Pool) row));
            case USAGE -> out.setUsage(MeterFormat.write((Usage) row));
            case PRESENT_READ -> out.setPresentRead(MeterFormat.write((PresentRead) row));
            case PAYMENT -> out.setPayment(LedgerRowFormat.write((Payment) row));
            case ADJUSTMENT -> out.setAdjustment(LedgerRowFormat.write((Adjustment) row));
            case PROTECTION -> out.setProtection(LedgerRowFormat.write((Protection) row));
            case PROGRAM -> out.setProgram(LedgerRowFormat.write((Program) row));
            case REBILL -> out.setRebill(RebillFormat.write((Rebill) row));
            case GAS_DAY -> {
                GasDay day = (GasDay) row;
                yield out.setGasDay(Stored.GasDay.newBuilder()
                        .setDay(digits(day.day()))
                        .setTherms(text(day.therms()))
                        .setNomination(text(day.nomination()))
                        .setAllocation(text(day.allocation()))
                        .setUnderrunRemoved(text(day.underrunRemoved())));
            }
            case CHARGE -> {
                Charge charge = (Charge) row;
                yield out.setCharge(Stored.Charge.newBuilder()
                        .setDescription(charge.description())
                        .setAmount(charge.amount().cents())
                        .setUntaxed(charge.terms().untaxed())
                        .setLedgerAccount(charge.terms().ledgerAccount()));
            }
            case SCHEDULE_CHANGE -> {
                ScheduleChange change = (ScheduleChange) row;
                yield out.setScheduleChange(Stored.ScheduleChange.newBuilder()
                        .setToSchedule(change.toSchedule())
                        .setNotice(digits(change.notice()))
                        .setEffective(digits(change.effective())));
            }
            case CORRECTION -> {
                Correction correction = (Correction) row;
                yield out.setCorrection(Stored.Correction.newBuilder()
                        .setMonth(digits(correction.month()))
                        .setReason(correction.reason())
                        .setUsage(MeterFormat.write(correction.usage())));
            }
            case QUANTITY -> {
                ContractQuantity quantity = (ContractQuantity) row;
                yield out.setQuantity(Stored.ContractQuantity.newBuilder()
                        .setName(quantity.name())
                        .setEffective(digits(quantity.effective()))
                        .setQuantity(text(quantity.quantity())));
            }
            case APPROVAL -> {
                Approval approval = (Approval) row;
                yield out.setApproval(Stored.Approval.newBuilder()
                        .setCode(approval.code())
                        .setReason(approval.reason())
                        .setBy(approval.by())
                        .setMeter(approval.meter())
                        .addAllSeen(approval.seen()));
            }
            case HISTORY -> throw new IllegalArgumentException("History is stored as a whole, by HistoryFormat");
        };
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
            case CHARGE -> {
                Stored.Charge in = row.getCharge();
                yield new Charge(
                        in.getDescription(),
                        new Money(in.getAmount()),
                        new FeeTerms(in.getUntaxed(), in.getLedgerAccount()),
                        origin);
            }
            case PRESENT_READ -> MeterFormat.read(row.getPresentRead(), origin);
            case PAYMENT -> LedgerRowFormat.read(row.getPayment(), origin);
            case ADJUSTMENT -> LedgerRowFormat.read(row.getAdjustment(), origin);
            case PROTECTION -> LedgerRowFormat.read(row.getProtection(), origin);
            case PROGRAM -> LedgerRowFormat.read(row.getProgram(), origin);
            case CORRECTION -> {
                Stored.Correction in = row.getCorrection();
                yield new Correction(month(in.getMonth()), in.getReason(), MeterFormat.read(in.getUsage(), origin));
            }
            case APPROVAL -> {
                Stored.Approval in = row.getApproval();
                yield new Approval(
                        in.getCode(), in.getMeter(), in.getReason(), in.getBy(), List.copyOf(in.getSeenList()), origin);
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

    /** A stored row keeps its file and not its line, so that it does not change when it moves. */
    static Stored.Row stored(AccountRow row) {
        return write(row).setFile(row.origin().file()).build();
    }

    public static <T extends AccountRow> List<T> readAll(Class<T> kind, List<Stored.Row> rows) {
        return Lists.map(rows, row -> kind.cast(read(row, Origin.of(row.getFile()))));
    }
}
