package gasbill.output.statement;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.account.Correction;
import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.account.Rebill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.output.pdf.StatementFont;
import java.util.Optional;

/** Flags an account whose statement would show a letter that the font lacks. */
public final class UnprintableLetters {
    private UnprintableLetters() {}

    public static AccountInput flaggedIn(AccountInput input) {
        StringBuilder printed = new StringBuilder(input.id());
        input.address()
                .ifPresent(address ->
                        printed.append(address.name()).append(address.street()).append(address.city()));
        input.mailTo().ifPresent(to -> printed.append(to.name()).append(String.join("", to.lines())));
        input.all(Charge.class).forEach(charge -> printed.append(charge.description()));

        input.all(Program.class).forEach(program -> printed.append(program.name()));
        input.all(Protection.class)
                .forEach(protection ->
                        printed.append(protection.kind() == Protection.Kind.PLEDGE ? protection.reason() : ""));
        input.all(Correction.class).forEach(correction -> printed.append(correction.reason()));
        input.all(Rebill.class).forEach(rebill -> printed.append(rebill.reason()));
        return in(printed.toString()).map(input::with).orElse(input);
    }

    public static Optional<Flag> in(String printed) {
        String lacking = StatementFont.lacks(printed);
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(new Flag(
                        FlagKind.UNPRINTABLE_LETTER,
                        "The statement's font has no " + lacking
                                + ", so a replacement mark is printed. Give a spelling in other letters."));
    }
}
