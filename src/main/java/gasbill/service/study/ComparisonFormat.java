package gasbill.service.study;

import com.google.protobuf.ByteString;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.service.study.ComparedAccount.Figure;
import gasbill.service.study.ComparedAccount.Outcome;
import gasbill.service.study.ComparedAccount.Pair;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values in the work files of a comparison, which last for one call. */
@SuppressWarnings("EnumOrdinal")
final class ComparisonFormat {
    private static final int THEIRS = -1;
    private static final long ABSENT = Long.MIN_VALUE;

    /** @param status null for the older system's */
    record Side(Bill.@Nullable Status status, Money charges, Map<Figure, Money> figures) {}

    private ComparisonFormat() {}

    /** Each value has a fixed length, so the sorter can join an account's values end to end. */
    static ByteString write(Side side) {
        return write(side.status() == null ? THEIRS : side.status().ordinal(), side.charges(), side.figures());
    }

    static Side readSide(ByteBuffer bytes) {
        int mark = bytes.get();
        return new Side(
                mark == THEIRS ? null : Bill.Status.values()[mark], new Money(bytes.getLong()), readFigures(bytes));
    }

    static ByteString write(ComparedAccount account) {
        Map<Figure, Money> ours = new EnumMap<>(Figure.class);
        Map<Figure, Money> theirs = new EnumMap<>(Figure.class);
        account.others().forEach((figure, pair) -> {
            ours.put(figure, pair.ours());
            theirs.put(figure, pair.theirs());
        });
        return write(account.outcome().ordinal(), account.ours(), ours).concat(write(THEIRS, account.theirs(), theirs));
    }

    static ComparedAccount readAccount(String id, ByteBuffer bytes) {
        Outcome outcome = Outcome.values()[bytes.get()];
        Money ours = new Money(bytes.getLong());
        Map<Figure, Money> ourFigures = readFigures(bytes);
        Side theirs = readSide(bytes);
        return new ComparedAccount(id, outcome, ours, theirs.charges(), paired(ourFigures, theirs.figures()));
    }

    static Map<Figure, Pair> paired(Map<Figure, Money> ours, Map<Figure, Money> theirs) {
        Map<Figure, Pair> pairs = new EnumMap<>(Figure.class);
        theirs.forEach((figure, amount) ->
                Optional.ofNullable(ours.get(figure)).ifPresent(own -> pairs.put(figure, new Pair(own, amount))));
        return pairs;
    }

    private static ByteString write(int mark, Money charges, Map<Figure, Money> figures) {
        ByteBuffer bytes = ByteBuffer.allocate(1 + (1 + Figure.values().length) * Long.BYTES)
                .put((byte) mark)
                .putLong(charges.cents());
        for (Figure figure : Figure.values()) {
            Money amount = figures.get(figure);
            bytes.putLong(amount == null ? ABSENT : amount.cents());
        }
        return ByteString.copyFrom(bytes.array());
    }

    private static Map<Figure, Money> readFigures(ByteBuffer bytes) {
        Map<Figure, Money> figures = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            long cents = bytes.getLong();
            if (cents != ABSENT) {
                figures.put(figure, new Money(cents));
            }
        }
        return figures;
    }
}
