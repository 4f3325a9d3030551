package gasbill.store.legacy;

import gasbill.billing.result.RatingResult;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Earlier releases wrote line numbers into a finding's words, and kept all of an account's flags in one list. */
final class OldFindings {
    private static final Pattern LINE = Pattern.compile(", line (\\d{1,9})");

    private static final Set<FlagKind> OF_THE_LEDGER = Set.of(
            FlagKind.DATED_AFTER_BILLING,
            FlagKind.LARGE_PAYMENT,
            FlagKind.PAYMENT_AFTER_WRITE_OFF,
            FlagKind.WRITE_OFF_ABOVE_DEBT,
            FlagKind.REFUND_ABOVE_CREDIT);

    private OldFindings() {}

    /** Takes the line numbers out of the words. */
    static RatingResult cited(RatingResult rated) {
        return new RatingResult(
                rated.schedule(),
                rated.invoices(),
                rated.balancing(),
                rated.progress(),
                rated.carriedForward(),
                rated.waiting(),
                Lists.map(
                        rated.problems(),
                        problem -> new Problem(problem.kind(), problem.origin(), cited(problem.message()))),
                Lists.map(rated.flags(), flag -> new Flag(flag.kind(), cited(flag.message()))));
    }

    static List<Flag> ofTheBill(List<Flag> all) {
        return Lists.filter(all, flag -> !OF_THE_LEDGER.contains(flag.kind()) && flag.kind() != FlagKind.NOT_ACCRUED);
    }

    static List<Flag> ofTheLedger(List<Flag> all) {
        return Lists.filter(all, flag -> OF_THE_LEDGER.contains(flag.kind()));
    }

    static List<Flag> ofTheAccrual(List<Flag> all) {
        return Lists.filter(all, flag -> flag.kind() == FlagKind.NOT_ACCRUED);
    }

    private static Message cited(String message) {
        StringBuilder wording = new StringBuilder();
        List<Message.Citation> citations = new ArrayList<>();
        Matcher line = LINE.matcher(message);
        while (line.find()) {
            line.appendReplacement(wording, "");
            citations.add(new Message.Citation(wording.length(), Integer.parseInt(line.group(1))));
        }
        return new Message(line.appendTail(wording).toString(), citations);
    }
}
