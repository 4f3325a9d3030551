package gasbill.service.study;

import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Which schedules are in which decoupling group on one day. */
public record DecoupledSchedules(TariffBook book, LocalDate day) {

    Optional<String> groupOf(String schedule) {
        return decoupling(schedule).map(Terms.Decoupling::group);
    }

    /** Returns the group's schedules, in the book's order. */
    public List<String> in(String group) {
        return book.schedules().keySet().stream()
                .filter(schedule -> groupOf(schedule).equals(Optional.of(group)))
                .toList();
    }

    /** The rider that amortizes a decoupled schedule's group. */
    String riderOf(String schedule) {
        return decoupling(schedule).orElseThrow().rider();
    }

    private Optional<Terms.Decoupling> decoupling(String schedule) {
        return book.schedule(schedule).map(known -> known.termsOn(day).decoupling());
    }
}
