package gasbill.job.load;

import gasbill.billing.reference.ReferenceData;
import gasbill.input.ReferenceFiles;
import gasbill.job.workfile.PartitionedInput;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A month's input, read and found fit to bill.
 *
 * @param digests each file's SHA-256, by name
 * @param ids how many accounts, pools and unknown ids the input has
 * @param accounts how many of them have a good row in {@code accounts.csv}
 * @param lostAccounts says so if many accounts in service have left the input
 */
public record LoadedInput(
        ReferenceFiles referenceFiles,
        ReferenceData reference,
        SortedMap<String, String> digests,
        PartitionedInput partitioned,
        long ids,
        long accounts,
        TakenBack takenBack,
        Optional<String> lostAccounts,
        ClosedFolders closedFolders) {}
