/**
 * The month's input sorted by account, in work files. Sorting on disk keeps memory flat however many accounts there
 * are, and is many times faster than loading the rows into the database to have it sort them.
 */
@NullMarked
package gasbill.job.workfile;

import org.jspecify.annotations.NullMarked;
