package gasbill.job.step;

import gasbill.billing.ledger.Mailing;
import gasbill.billing.reference.DailyInput;
import gasbill.home.Release;
import gasbill.input.ReferenceFiles;
import gasbill.store.Fingerprint;
import gasbill.store.format.Digest;
import gasbill.store.format.Work;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;

/**
 * Works out the fingerprints of one run. Every bill depends on the release, the month's rate files and its own rows. It
 * depends on a {@link DailyInput} only if rating it consulted that.
 */
final class Fingerprints {
    private final UUID shared;
    private final UUID gasDays;
    private final UUID weather;
    private final boolean lastRun;
    private final UUID runDate;
    private final UUID notices;

    /** @param asOf the last bill date that has come */
    Fingerprints(ReferenceFiles files, LocalDate monthsBillDate, LocalDate asOf, long noticeDays) {
        this.notices = Digest.of(Long.toString(noticeDays));
        Digest everyBill = new Digest().add(Release.version()).add(monthsBillDate.toString());
        Digest ordersAndPrices = new Digest();
        Set<String> aboutGasMarket = files.aboutGasMarket();
        files.withoutWeather()
                .forEach((name, content) -> (aboutGasMarket.contains(name) ? ordersAndPrices : everyBill)
                        .add(name)
                        .add(content));
        this.shared = everyBill.result();
        this.gasDays = ordersAndPrices.result();
        this.weather = new Digest().add(files.weather()).result();
        this.runDate = Digest.of(asOf.toString());
        this.lastRun = !asOf.isBefore(monthsBillDate);
    }

    /** Last month's state is left out, since a closed month never changes. Only its statement may be mailed late. */
    Fingerprint of(Work.Input input, Mailing last, Set<DailyInput> consulted) {
        Digest digest = new Digest();
        input.getEntriesList().forEach(digest::add);
        if (!last.equals(Mailing.IN_TIME)) {
            digest.add(last.toString());
        }
        UUID entries = digest.result();
        digest.add(shared).add(input.getFindings().toByteString());
        input.getRowsList().forEach(digest::add);
        input.getHistoryList().forEach(digest::add);
        for (DailyInput daily : DailyInput.values()) {
            if (consulted.contains(daily)) {
                digest.add(
                        switch (daily) {
                            case WEATHER -> weather;
                            // Weather changes daily, so only the month's last run rates accruals again.
                            case ACCRUAL_WEATHER -> lastRun ? weather : shared;
                            case GAS_MARKET -> gasDays;
                            case ENTRIES -> entries;
                            case RUN_DATE -> runDate;
                            case NOTICES -> notices;
                            case LINE_NUMBERS ->
                                Digest.of(input.getRowLinesList() + " " + input.getEntryLinesList() + " "
                                        + input.getHistoryLinesList());
                        });
            }
        }
        return new Fingerprint(digest.result(), consulted, entries);
    }
}
