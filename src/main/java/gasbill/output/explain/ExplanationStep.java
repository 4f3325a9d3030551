package gasbill.output.explain;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Money;

/** One step of a calculation as a sentence, with a short label to stand beside it. */
public record ExplanationStep(String label, String text) {

    static ExplanationStep of(String label, Money amount) {
        return new ExplanationStep(label, amount.display());
    }

    static ExplanationStep of(LedgerEntry entry) {
        if (entry instanceof Adjustment own && own.isOwn()) {
            return of("%s on %s (%s)".formatted(own.inWords(), own.date(), own.reason()), own.effect());
        }
        String what = entry instanceof Adjustment adjustment ? adjustment.inWords() + ", adjustment" : "Payment";
        return of("%s %s on %s (%s)".formatted(what, entry.id(), entry.date(), entry.origin()), entry.effect());
    }
}
