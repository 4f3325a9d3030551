package gasbill.store.legacy;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Address;
import gasbill.billing.account.Charge;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Pool;
import gasbill.billing.account.Predecessor;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.TaxExemption;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.List;

/** An account's input. Each row starts with a letter that says which kind it is. */
final class Version1Input {

    private Version1Input() {}

    static AccountInput read(String id, Fields in) {
        return new AccountInput(
                id,
                in.list(Version1Input::row),
                in.notes().list(Version1Input::problem),
                in.notes().list(Version1Input::flag),
                in.notes().optional(earlier -> new Predecessor(earlier.text(), earlier.date())));
    }

    static Problem problem(Fields in) {
        return new Problem(ProblemKind.ofCode(in.text()), in.origin(), in.text());
    }

    static Flag flag(Fields in) {
        return new Flag(FlagKind.ofCode(in.text()), in.text());
    }

    static Payment payment(Fields in) {
        return new Payment(in.text(), in.date(), in.cents(), in.origin());
    }

    static Charge charge(Fields in) {
        return new Charge(in.text(), in.cents(), in.origin());
    }

    private static AccountRow row(Fields in) {
        return switch (in.text()) {
            case "H" -> new HistoryRow(in.month(), in.period(), in.therms(), in.orNull(Fields::cents), in.origin());
            case "A" ->
                new Account(
                        address(in),
                        in.text(),
                        in.date(),
                        in.orNull(Fields::date),
                        TaxExemption.of(in.yes()),
                        contract(in),
                        opening(in),
                        Account.Reading.NONE,
                        MailingAddress.NONE,
                        "",
                        List.of(),
                        null,
                        0,
                        in.origin());
            case "U" -> usage(in);
            case "P" -> payment(in);
            case "D" ->
                new GasDay(
                        in.date(),
                        in.therms(),
                        in.orNull(Fields::therms),
                        in.orNull(Fields::therms),
                        in.therms(),
                        in.origin());
            case "C" -> charge(in);
            case "S" -> new ScheduleChange(in.text(), in.date(), in.date(), in.origin());
            case "R" -> new Correction(in.month(), in.text(), usage(in));
            case "L" -> new Pool(address(in), opening(in), in.origin());
            default -> throw new IllegalArgumentException("A stored row is of no known kind");
        };
    }

    private static Account.Contract contract(Fields in) {
        return new Account.Contract(
                in.orNull(Fields::cents),
                in.orNull(Fields::text),
                in.optional(gas -> new Account.SalesGas(gas.therms(), gas.text())),
                in.orNull(Fields::cents));
    }

    private static Address address(Fields in) {
        return new Address(in.text(), in.text(), in.text(), in.text(), in.text());
    }

    private static Opening opening(Fields in) {
        return new Opening(
                in.cents(), Opening.Parts.NONE, Opening.HeldDeposit.NONE, in.therms(), in.orNull(Fields::date));
    }

    private static Usage usage(Fields in) {
        return new Usage(in.text(), in.period(), in.yes(), in.therms(), in.optional(Version1Input::reads), in.origin());
    }

    private static Usage.Reads reads(Fields in) {
        return new Usage.Reads(in.decimal(), in.decimal(), in.optional(Fields::count), in.decimal(), in.decimal());
    }
}
