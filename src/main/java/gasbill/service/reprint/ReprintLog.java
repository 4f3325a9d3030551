package gasbill.service.reprint;

import gasbill.home.FirstFew;
import gasbill.home.Release;
import gasbill.store.Reprints;
import gasbill.store.Store;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts the files that a reprint writes, and records each whose bytes are not the original's. */
public final class ReprintLog {

    private final Store store;
    private final YearMonth month;
    private final String user = Release.user();
    private final FirstFew<String> different = new FirstFew<>(10);
    private final List<Path> bundles = new ArrayList<>();
    private long firstPrints;
    private long identical;

    ReprintLog(Store store, YearMonth month) {
        this.store = store;
        this.month = month;
    }

    /**
     * @param recorded null where the file had no digest
     * @param replaceDigest stores the new digest, and runs in one transaction with the record of the reprint
     */
    void add(String file, @Nullable Object recorded, Object digest, Runnable replaceDigest) {
        if (digest.equals(recorded)) {
            identical++;
            return;
        }
        store.inTransaction(() -> {
            replaceDigest.run();
            store.reprints()
                    .add(
                            month,
                            new Reprints.Row(
                                    file,
                                    Objects.toString(recorded, null),
                                    digest.toString(),
                                    user,
                                    Release.now(),
                                    Release.version()));
        });
        different.add(file);
    }

    /** A statement of a month that was run without any has no original to differ from. */
    void addFirstPrint() {
        firstPrints++;
    }

    void addBundles(Path folder) {
        bundles.add(folder);
    }

    public boolean isEmpty() {
        return firstPrints + identical + different.count() == 0 && bundles.isEmpty();
    }

    public long firstPrints() {
        return firstPrints;
    }

    /** The folders of print bundles that were written again. */
    public List<Path> bundles() {
        return List.copyOf(bundles);
    }

    public long identical() {
        return identical;
    }

    public FirstFew<String> different() {
        return different;
    }
}
