package gasbill.store.pack;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.TextBuffer;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes fields, each ended by a tab. An empty field is null where null is allowed. */
public final class Pack {
    private final TextBuffer text;
    private final Pack notes;
    private String lastFile = "";

    /** Keeps notes among the other fields. */
    public Pack() {
        this.text = new TextBuffer(256);
        this.notes = this;
    }

    /** Sends what no statement shows (input rows, flags, problems) to another pack. */
    Pack(Pack notes) {
        this.text = new TextBuffer(1024);
        this.notes = notes;
    }

    Pack notes() {
        return notes;
    }

    /** Tabs and line breaks become spaces, since they end fields and rows. */
    public Pack text(@Nullable String value) {
        if (value != null && !text.plain(value)) {
            text.text(value.replace('\t', ' ').replace('\n', ' '));
        }
        return end();
    }

    Pack number(long value) {
        text.number(value);
        return end();
    }

    Pack yes(boolean value) {
        return text(value ? "y" : null);
    }

    Pack decimal(@Nullable BigDecimal value) {
        if (value != null) {
            text.decimal(value);
        }
        return end();
    }

    Pack therms(@Nullable Therms value) {
        return decimal(value == null ? null : value.value());
    }

    Pack cents(@Nullable Money value) {
        return value == null ? end() : number(value.cents());
    }

    /** A divisor of one is left empty. */
    Pack exact(Fraction value) {
        return decimal(value.dividend())
                .decimal(value.divisor().compareTo(BigDecimal.ONE) == 0 ? null : value.divisor());
    }

    /** As the number YYYYMMDD. */
    Pack date(@Nullable LocalDate value) {
        return value == null
                ? end()
                : number(value.getYear() * 10_000L + value.getMonthValue() * 100L + value.getDayOfMonth());
    }

    Pack month(YearMonth value) {
        return number(value.getYear() * 100L + value.getMonthValue());
    }

    Pack period(@Nullable BillingPeriod value) {
        return value == null ? end().end() : date(value.start()).date(value.end());
    }

    /** The file is left empty where it is the same as the last origin's. */
    Pack origin(Origin value) {
        notes.text(value.file().equals(notes.lastFile) ? "" : value.file()).number(value.line());
        notes.lastFile = value.file();
        return this;
    }

    <T> Pack list(List<T> values, BiConsumer<Pack, T> writer) {
        number(values.size());
        values.forEach(value -> writer.accept(this, value));
        return this;
    }

    <T> Pack optional(@Nullable T value, BiConsumer<Pack, T> writer) {
        yes(value != null);
        if (value != null) {
            writer.accept(this, value);
        }
        return this;
    }

    /** Ends a row of a table that the SQL views read. */
    void endRow() {
        text.ascii('\n');
    }

    public int length() {
        return text.length();
    }

    private Pack end() {
        text.ascii('\t');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
