package gasbill.job.load;

import gasbill.billing.account.Account;
import gasbill.billing.crossaccount.ZipTaxes;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.EntryWriter;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.format.ValueFormat;
import gasbill.store.format.Work;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Keeps the accounts without a tax in a work file until every ZIP code has been counted. */
final class UntaxedAccounts implements AutoCloseable {
    private final ZipTaxes zips;
    private final Path file;
    private final EntryWriter untaxed;

    UntaxedAccounts(ReferenceData reference, Path file) {
        this.zips = new ZipTaxes(reference);
        this.file = file;
        this.untaxed = new EntryWriter(file);
    }

    void see(String id, Account account) {
        if (zips.countAndLacksTax(account)) {
            untaxed.write(new WorkEntry(
                    id,
                    Work.UntaxedAccount.newBuilder()
                            .setCity(account.address().city())
                            .setZip(ZipTaxes.zipOf(account.address()))
                            .setFile(account.origin().file())
                            .setLine(account.origin().line())
                            .build()
                            .toByteString()));
        }
    }

    /** To be called after {@link #close}. */
    void report(Additions additions) {
        try (EntryReader entries = new EntryReader(file)) {
            Stream.generate(entries::next).takeWhile(Objects::nonNull).forEach(entry -> {
                Work.UntaxedAccount account = ValueFormat.parse(Work.UntaxedAccount.parser(), entry.value());
                zips.doubt(account.getCity(), account.getZip())
                        .ifPresent(flag -> additions.flag(
                                entry.key(),
                                flag,
                                ProblemKind.DOUBTFUL_CITY,
                                new Origin(account.getFile(), account.getLine())));
            });
        }
    }

    @Override
    public void close() {
        untaxed.close();
    }
}
