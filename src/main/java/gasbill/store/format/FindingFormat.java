package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.digits;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.Predecessor;
import gasbill.billing.result.Restatement;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.List;

/** Problems and flags, and what else loading found out about an account. */
public final class FindingFormat {

    private FindingFormat() {}

    static Stored.Findings.Builder write(Restatement stated) {
        AccountInput input = stated.input();
        var out = Stored.Findings.newBuilder();
        stated.rated().problems().forEach(problem -> out.addProblems(write(problem)));
        input.problems().forEach(problem -> out.addInputProblems(write(problem)));

        Predecessor earlier = input.predecessor();
        return earlier == null ? out : out.setPredecessor(write(earlier));
    }

    static AccountInput read(Stored.Findings in, String id, List<AccountRow> rows, List<HistoryRow> history) {
        Stored.Predecessor earlier = in.getPredecessor();
        return new AccountInput(
                id,
                rows,
                history,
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
                .setWording(problem.text().wording())
                .addAllCitations(write(problem.text()))
                .build();
    }

    static Problem read(Stored.Problem in) {
        return new Problem(
                ProblemKind.ofCode(in.getKind()),
                new Origin(in.getFile(), in.getLine()),
                read(in.getWording(), in.getCitationsList()));
    }

    static Stored.Flag write(Flag flag) {
        return Stored.Flag.newBuilder()
                .setKind(flag.code())
                .setWording(flag.text().wording())
                .addAllCitations(write(flag.text()))
                .build();
    }

    static Flag read(Stored.Flag in) {
        return new Flag(FlagKind.ofCode(in.getKind()), read(in.getWording(), in.getCitationsList()));
    }

    private static List<Stored.Citation> write(Message text) {
        return Lists.map(
                text.citations(),
                cited -> Stored.Citation.newBuilder()
                        .setAt(cited.at())
                        .setLine(cited.line())
                        .build());
    }

    private static Message read(String wording, List<Stored.Citation> citations) {
        return new Message(
                wording, Lists.map(citations, cited -> new Message.Citation(cited.getAt(), cited.getLine())));
    }

    public static List<Origin> read(Stored.Origins in) {
        List<Origin> origins = new ArrayList<>(in.getLinesCount());
        String file = "";
        for (int n = 0; n < in.getLinesCount(); n++) {
            file = in.getFiles(n).isEmpty() ? file : in.getFiles(n);
            origins.add(new Origin(file, in.getLines(n)));
        }
        return origins;
    }
}
