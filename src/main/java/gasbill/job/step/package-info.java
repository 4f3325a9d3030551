/**
 * The steps of the month-end job. Each does only what is missing or out of date, judged by stored fingerprints, so one
 * mechanism serves a first run, a restart and a rerun.
 */
@NullMarked
package gasbill.job.step;

import org.jspecify.annotations.NullMarked;
