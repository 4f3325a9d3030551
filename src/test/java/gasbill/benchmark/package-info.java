/** The textbook job that {@code jobs/benchmark} measures Gasbill against. */
@NullMarked
package gasbill.benchmark;

import org.jspecify.annotations.NullMarked;
