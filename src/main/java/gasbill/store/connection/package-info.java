/** Connects to PostgreSQL, in one schema and with timeouts, and names the ways in which a database can be unusable. */
@NullMarked
package gasbill.store.connection;

import org.jspecify.annotations.NullMarked;
