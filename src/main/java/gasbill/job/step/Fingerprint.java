package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.store.format.Digest;
import gasbill.store.format.EncodedBill;
import java.util.UUID;

/**
 * Tells whether a stored bill is still the one that its account's input gives.
 *
 * @param input a digest of all that every bill is computed from, with the account's own rows
 * @param weather a digest of the weather, on which only an estimate depends
 */
record Fingerprint(UUID input, UUID weather) {

    /** What to store with the bill. One that quotes lines of the input never matches, so every run looks at it again. */
    UUID of(Bill bill, EncodedBill body) {
        if (bill.citesInputLines()) {
            return new Digest().add(input).add(body.notes()).result();
        }
        return bill.isOurEstimate() ? withWeather() : input;
    }

    /** An issued bill is not the one that its input gives, so it never has that input's own fingerprint. */
    Fingerprint ofIssuedBill() {
        return new Fingerprint(new Digest().add(input).add("issued").result(), weather);
    }

    boolean matches(UUID stored) {
        return stored.equals(input)
                || ofIssuedBill().input.equals(stored)
                || stored.equals(withWeather())
                || stored.equals(ofIssuedBill().withWeather());
    }

    private UUID withWeather() {
        return new Digest().add(input).add(weather).result();
    }
}
