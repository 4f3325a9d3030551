package gasbill.billing.charge;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Program;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** A program's percent off the monthly charges for service, as one line before tax. */
public final class Discount {

    private Discount() {}

    public static Optional<Line> line(AccountInput input, YearMonth month, List<Line> charges) {
        return input.program(Program.Kind.DISCOUNT, month)
                .map(program -> Line.percentOf(
                        ChargeKind.DISCOUNT,
                        program.name().isEmpty() ? "Discount" : program.name(),
                        Money.sum(charges, line -> line.kind().isDiscounted() ? line.amount() : Money.ZERO),
                        requireNonNull(program.percent()).negate(),
                        new Line.Source("programs.csv", null)));
    }
}
