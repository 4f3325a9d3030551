package gasbill.job.check;

import gasbill.billing.reference.Reference;
import gasbill.input.ReferenceFiles;
import gasbill.job.spool.Spool;
import java.util.SortedMap;

/**
 * A month's input, read and found fit to bill.
 *
 * @param digests each file's SHA-256, by name
 * @param ids how many accounts, pools and unknown ids the spool holds
 * @param accounts how many of them have a good row in {@code accounts.csv}
 */
public record CheckedInput(
        ReferenceFiles referenceFiles,
        Reference reference,
        SortedMap<String, String> digests,
        Spool spool,
        long ids,
        long accounts) {}
