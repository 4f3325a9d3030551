package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.digits;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Predecessor;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.List;

/** Problems and flags, and what else loading found out about an account. */
final class FindingFormat {

    private FindingFormat() {}

    static Stored.Findings.Builder write(AccountInput input) {
        var out = Stored.Findings.newBuilder();
        input.problems().forEach(problem -> out.addInputProblems(write(problem)));
        input.flags().forEach(flag -> out.addInputFlags(write(flag)));
        Predecessor earlier = input.predecessor();
        return earlier == null ? out : out.setPredecessor(write(earlier));
    }

    static AccountInput read(Stored.Findings in, String id, List<AccountRow> rows) {
        Stored.Predecessor earlier = in.getPredecessor();
        return new AccountInput(
                id,
                rows,
                Lists.map(in.getInputProblemsList(), FindingFormat::read),
                Lists.map(in.getInputFlagsList(), FindingFormat::read),
                in.hasPredecessor() ? new Predecessor(earlier.getAccountId(), date(earlier.getClosed())) : null);
    }

    static Stored.Predecessor write(Predecessor earlier) {
        return Stored.Predecessor.newBuilder()
                .setAccountId(earlier.accountId())
                .setClosed(digits(earlier.closed()))
                .build();
    }

    static Stored.Problem write(Problem problem) {
        return Stored.Problem.newBuilder()
                .setKind(problem.code())
                .setFile(problem.origin().file())
                .setLine(problem.origin().line())
                .setMessage(problem.message())
                .build();
    }

    static Problem read(Stored.Problem in) {
        return new Problem(ProblemKind.ofCode(in.getKind()), new Origin(in.getFile(), in.getLine()), in.getMessage());
    }

    static Stored.Flag write(Flag flag) {
        return Stored.Flag.newBuilder()
                .setKind(flag.code())
                .setMessage(flag.message())
                .build();
    }

    static Flag read(Stored.Flag in) {
        return new Flag(FlagKind.ofCode(in.getKind()), in.getMessage());
    }
}
