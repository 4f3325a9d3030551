package gasbill.store.pack;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Predecessor;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.List;

/** An account's input as a run of tagged items. Runs that were packed apart can be joined end to end. */
public final class InputFormat {
    private InputFormat() {}

    public static Pack fact(Pack out, AccountRow fact) {
        FactFormat.write(out, fact);
        return out;
    }

    public static Pack problem(Pack out, Problem problem) {
        writeProblem(out.text("!"), problem);
        return out;
    }

    public static Pack flag(Pack out, Flag flag) {
        writeFlag(out.text("?"), flag);
        return out;
    }

    public static Pack predecessor(Pack out, Predecessor earlier) {
        return out.text("<").text(earlier.accountId()).date(earlier.closed());
    }

    public static AccountInput read(String id, String packed) {
        Unpack in = new Unpack(packed);
        List<AccountRow> facts = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<Flag> flags = new ArrayList<>();
        Predecessor predecessor = null;
        while (in.hasMore()) {
            char kind = in.tag();
            switch (kind) {
                case '!' -> problems.add(readProblem(in));
                case '?' -> flags.add(readFlag(in));
                case '<' -> predecessor = new Predecessor(in.text(), in.date());
                default -> facts.add(FactFormat.read(kind, in));
            }
        }
        return new AccountInput(id, facts, problems, flags, predecessor);
    }

    /** Whether the first row is one of {@code accounts.csv} or {@code pools.csv}, which are read first. */
    public static boolean startsWithOwner(String packed) {
        return packed.startsWith("A\t") || packed.startsWith("L\t");
    }

    /** As part of a stored bill. */
    static void write(Pack out, AccountInput input) {
        out.list(input.rows(), FactFormat::write);
        out.notes().list(input.problems(), InputFormat::writeProblem).list(input.flags(), InputFormat::writeFlag);
        out.notes()
                .optional(
                        input.predecessor(),
                        (pack, earlier) -> pack.text(earlier.accountId()).date(earlier.closed()));
    }

    static AccountInput read(String id, Unpack in) {
        return new AccountInput(
                id,
                in.list(row -> FactFormat.read(row.tag(), row)),
                in.notes().list(InputFormat::readProblem),
                in.notes().list(InputFormat::readFlag),
                in.notes().optional(earlier -> new Predecessor(earlier.text(), earlier.date())));
    }

    static void writeProblem(Pack out, Problem problem) {
        out.text(problem.code()).origin(problem.origin()).text(problem.message());
    }

    static Problem readProblem(Unpack in) {
        return new Problem(ProblemKind.ofCode(in.text()), in.origin(), in.text());
    }

    static void writeFlag(Pack out, Flag flag) {
        out.text(flag.code()).text(flag.message());
    }

    static Flag readFlag(Unpack in) {
        return new Flag(FlagKind.ofCode(in.text()), in.text());
    }
}
