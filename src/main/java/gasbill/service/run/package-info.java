/**
 * Runs months in order: takes the lock, launches the job, tries again after a passing database failure, and reports.
 */
@NullMarked
package gasbill.service.run;

import org.jspecify.annotations.NullMarked;
