/** The month's CSV files. Each is a function of the stored bills alone, so a rerun writes the same bytes as a clean run. */
@NullMarked
package gasbill.output.csv;

import org.jspecify.annotations.NullMarked;
