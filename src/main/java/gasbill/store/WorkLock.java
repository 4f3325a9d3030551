package gasbill.store;

import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Shared by the workers that have a partition in hand. A new holder of the run lock waits until none has it, so that no
 * worker of a dead run writes beside the next one.
 */
public record WorkLock(Database database) {
    static final int KEY = 0x67617377;

    /** Until this thread's transaction ends, or within a minute of this machine vanishing. */
    public void share() {
        new JdbcTemplate(database.dataSource()).execute("""
                select pg_advisory_xact_lock_shared(%s, %s::integer),
                    set_config('idle_in_transaction_session_timeout', '0', true)
                """.formatted(KEY, AdvisoryLock.SCHEMA));
    }

    public boolean isHeld() {
        return !AdvisoryLock.holders(database, KEY).isEmpty();
    }
}
