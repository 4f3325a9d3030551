/**
 * Reads a month's whole input before anything is changed, so that a fault of a file or schedule refuses the run with
 * every such fault listed. What it read is left sorted in work files.
 */
@NullMarked
package gasbill.job.load;

import org.jspecify.annotations.NullMarked;
