package gasbill.store.format;

import static gasbill.store.format.ValueFormat.parse;

import com.google.protobuf.ByteString;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Origin;
import java.util.ArrayList;
import java.util.List;

/** Payments and adjustments with their accounts. Those that were written apart can be joined end to end. */
public final class PostedEntryFormat {

    private PostedEntryFormat() {}

    public static ByteString write(PostedEntry posted) {
        return Stored.PostedEntries.newBuilder()
                .addAccountIds(posted.accountId())
                .addEntries(RowFormat.write(posted.entry()))
                .setOrigins(Stored.Origins.newBuilder()
                        .addFiles(posted.entry().origin().file())
                        .addLines(posted.entry().origin().line()))
                .build()
                .toByteString();
    }

    public static List<PostedEntry> read(ByteString joined) {
        Stored.PostedEntries in = parse(Stored.PostedEntries.parser(), joined);
        List<Origin> origins = FindingFormat.read(in.getOrigins());
        List<PostedEntry> entries = new ArrayList<>(origins.size());
        for (int n = 0; n < origins.size(); n++) {
            entries.add(new PostedEntry(
                    in.getAccountIds(n), (LedgerEntry) RowFormat.read(in.getEntries(n), origins.get(n))));
        }
        return entries;
    }
}
