/** The Spring Batch job that bills a month, and the workers that can run its partitions. */
@NullMarked
package gasbill.job;

import org.jspecify.annotations.NullMarked;
