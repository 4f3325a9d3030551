/**
 * The database: an H2 file or PostgreSQL behind the same SQL, with one class for each table or aggregate. Nothing here
 * starts a transaction, so a caller's chunk commits or rolls back whole.
 */
@NullMarked
package gasbill.store;

import org.jspecify.annotations.NullMarked;
