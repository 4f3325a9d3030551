package gasbill.simulation;

import java.time.YearMonth;

/**
 * A row of a file of payments or adjustments.
 *
 * @param entry what it posts, if it does
 * @param name the file's name within its month's folder
 */
record Row(Entry entry, YearMonth folder, String name, Form form) {
    /** How many months before its own a run reads. */
    static final int CLOSED_MONTHS_READ = 2;

    enum Form {
        PLAIN("", true),
        SETTLED("Settled", true),
        /** Its id has leading zeros that the first row of the payment lacks. */
        PADDED("", true),
        /** It gives the payment's amount, and posts the return. */
        RETURN_NOTICE("returned", true),
        /** It gives a payment that never posted as returned. */
        IDLE_NOTICE("NSF", false),
        DECLINED("declined", false),
        PENDING("pending", false),
        /** It was edited after a closed month had posted it. */
        ALTERED("", false);

        final String status;
        final boolean posts;

        Form(String status, boolean posts) {
            this.status = status;
            this.posts = posts;
        }
    }

    String file() {
        return folder + "/" + name;
    }

    Row with(Entry other) {
        return new Row(other, folder, name, form);
    }

    Row as(Form other) {
        return new Row(entry, folder, name, other);
    }
}
