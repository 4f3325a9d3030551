/** Writes files so that each appears whole or not at all, and CSV that a spreadsheet cannot take for formulas. */
@NullMarked
package gasbill.output.file;

import org.jspecify.annotations.NullMarked;
