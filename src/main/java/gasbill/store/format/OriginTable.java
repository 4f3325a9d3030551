package gasbill.store.format;

import com.google.protobuf.ByteString;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Holds the files and lines of input rows apart from the rows, so that a row's stored form says nothing of its place. */
public final class OriginTable {

    private final List<Origin> origins = new ArrayList<>();

    /** Rows are told apart by identity, since a restated month's row may stand on the same line as a current one. */
    private final IdentityHashMap<Origin, Integer> places = new IdentityHashMap<>(8);

    /** Returns the origin's place, from 1. A row that is mentioned twice, as a payment is, has one place. */
    int add(Origin origin) {
        return places.computeIfAbsent(origin, key -> {
            origins.add(key);
            return origins.size();
        });
    }

    Stored.Origins write() {
        return write(origins);
    }

    /** Where the account's current rows stand. They have the first places in its stored bill too. */
    public static ByteString of(AccountInput input) {
        return write(Lists.map(input.currentRows(), AccountRow::origin)).toByteString();
    }

    static Stored.Origins write(List<Origin> origins) {
        Stored.Origins.Builder out = Stored.Origins.newBuilder();
        String file = "";
        for (Origin origin : origins) {
            out.addFiles(origin.file().equals(file) ? "" : origin.file()).addLines(origin.line());
            file = origin.file();
        }
        return out.build();
    }

    static List<Origin> read(Stored.Origins in) {
        List<Origin> origins = new ArrayList<>(in.getLinesCount());
        String file = "";
        for (int n = 0; n < in.getLinesCount(); n++) {
            file = in.getFiles(n).isEmpty() ? file : in.getFiles(n);
            origins.add(new Origin(file, in.getLines(n)));
        }
        return origins;
    }
}
