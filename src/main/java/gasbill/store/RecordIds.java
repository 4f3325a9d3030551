package gasbill.store;

/**
 * The ids of an account's latest bill, statement and history, each of which may be of an earlier month. 0 stands for none.
 *
 * @param bills how many bills the account has had
 * @param second of the month's second bill and its statement, which the other ids leave out
 */
public record RecordIds(long bill, int bills, long statement, long history, long second) {
    static final RecordIds NONE = new RecordIds(0, 0, 0, 0, 0);

    /** With the second bill and statement in place of the first, where there are two. */
    public RecordIds latest() {
        return second == 0 ? this : new RecordIds(second, bills + 1, second, history, 0);
    }
}
