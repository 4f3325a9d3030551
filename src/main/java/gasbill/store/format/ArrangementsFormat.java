package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;

import gasbill.billing.ledger.Agreement;
import gasbill.billing.ledger.Arrangements;
import gasbill.billing.ledger.Deposit;
import gasbill.billing.value.Money;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** An account's deposit and agreement. Most accounts have neither, and store nothing. */
final class ArrangementsFormat {
    private ArrangementsFormat() {}

    static void write(Arrangements arrangements, Consumer<Stored.Arrangements> field) {
        if (arrangements.equals(Arrangements.NONE)) {
            return;
        }
        Deposit.Request request = arrangements.deposit().request();
        var out = Stored.Arrangements.newBuilder()
                .setDepositAskedOn(digits(request.date()))
                .setDepositAsked(request.asked().cents())
                .setDepositPaid(request.paid().cents());
        arrangements
                .deposit()
                .movements()
                .forEach(movement -> out.addDepositDates(digits(movement.date()))
                        .addDepositAmounts(movement.amount().cents()));
        Optional.ofNullable(arrangements.agreement())
                .map(ArrangementsFormat::write)
                .ifPresent(out::setAgreement);
        field.accept(out.build());
    }

    static Arrangements read(Stored.Arrangements in) {
        if (in.getDepositDatesCount() == 0 && !in.hasAgreement()) {
            return Arrangements.NONE;
        }
        var deposit = new Deposit(
                IntStream.range(0, in.getDepositDatesCount())
                        .mapToObj(n ->
                                new Deposit.Movement(date(in.getDepositDates(n)), new Money(in.getDepositAmounts(n))))
                        .toList(),
                new Deposit.Request(
                        dateOrNull(in.getDepositAskedOn()),
                        new Money(in.getDepositAsked()),
                        new Money(in.getDepositPaid())));
        return new Arrangements(deposit, in.hasAgreement() ? read(in.getAgreement()) : null);
    }

    private static Stored.Agreement write(Agreement agreement) {
        return Stored.Agreement.newBuilder()
                .setStart(digits(agreement.start()))
                .setAmount(agreement.amount().cents())
                .setMonths(agreement.months())
                .setState(agreement.state().name())
                .setStatement(agreement.statement())
                .setInstalment(agreement.instalment())
                .setBrought(agreement.brought().cents())
                .setAsked(agreement.asked().cents())
                .setLeft(agreement.left().cents())
                .setBehind(agreement.behind())
                .build();
    }

    private static Agreement read(Stored.Agreement in) {
        return new Agreement(
                month(in.getStart()),
                new Money(in.getAmount()),
                in.getMonths(),
                Agreement.State.valueOf(in.getState()),
                in.getStatement(),
                in.getInstalment(),
                new Money(in.getBrought()),
                new Money(in.getAsked()),
                new Money(in.getLeft()),
                in.getBehind());
    }
}
