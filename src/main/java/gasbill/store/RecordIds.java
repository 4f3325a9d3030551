package gasbill.store;

/**
 * The ids of an account's latest bill, statement and history, each of which may be of an earlier month. 0 stands for none.
 *
 * @param bills how many bills the account has had
 */
public record RecordIds(long bill, int bills, long statement, long history) {
    static final RecordIds NONE = new RecordIds(0, 0, 0, 0);
}
