/**
 * Runs a month: takes the lock, checks the order of months and the input, launches the Spring Batch job, retries a
 * passing database fault, and reports. Status, backups and the worker's loop are here too.
 */
@NullMarked
package gasbill.job;

import org.jspecify.annotations.NullMarked;
