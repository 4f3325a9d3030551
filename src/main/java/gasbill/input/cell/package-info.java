/**
 * Parsers of one cell's text: dates, months, numbers, yes or no, and plain text. Any text gives a value or a {@link
 * gasbill.input.cell.BadCellException}. Where American and European conventions read a cell differently, both readings
 * are returned, and the file as a whole decides.
 */
@NullMarked
package gasbill.input.cell;

import org.jspecify.annotations.NullMarked;
