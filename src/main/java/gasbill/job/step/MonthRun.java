package gasbill.job.step;

import gasbill.billing.Biller;
import gasbill.billing.reference.Reference;
import gasbill.input.ReferenceFiles;
import gasbill.job.home.Books;
import gasbill.job.home.Home;
import gasbill.job.home.Release;
import gasbill.job.spool.Spool;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import gasbill.store.pack.Digest;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.UUID;

/** What the steps of one run share. A worker builds the same from the database and the home. */
public final class MonthRun {
    private final long id;
    private final Home home;
    private final Books books;
    private final Reference reference;
    private final RunOptions options;
    private final Spool spool;
    private final Printing printing;
    private final Biller biller;
    private final String context;

    public MonthRun(
            long id,
            Home home,
            Books books,
            Reference reference,
            ReferenceFiles files,
            RunOptions options,
            Spool spool,
            Printing printing) {
        this.id = id;
        this.home = home;
        this.books = books;
        this.reference = reference;
        this.options = options;
        this.spool = spool;
        this.printing = printing;
        this.biller = new Biller(reference, books);
        Digest digest =
                new Digest().add(Release.version()).add(reference.billDate().toString());
        files.files().forEach((name, content) -> digest.add(name).add(content));
        this.context = digest.result().toString();
    }

    public long id() {
        return id;
    }

    public YearMonth month() {
        return reference.month();
    }

    public Reference reference() {
        return reference;
    }

    public RunOptions options() {
        return options;
    }

    public Books books() {
        return books;
    }

    public Store store() {
        return books.store(month());
    }

    public Spool spool() {
        return spool;
    }

    public Path out() {
        return home.out(month());
    }

    Printing printing() {
        return printing;
    }

    Biller biller() {
        return biller;
    }

    /** Of all that an account's bill is computed from. Last month's bill is left out, since a closed month never changes. */
    UUID fingerprint(String packedInput) {
        return Digest.of(context, packedInput);
    }
}
