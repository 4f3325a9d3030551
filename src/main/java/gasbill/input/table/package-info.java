/**
 * The one reader of tabular input. {@link gasbill.input.table.TableReader} finds a file's encoding, separator or sheet,
 * and header, then streams its rows with typed getters. It knows nothing of what the columns mean.
 */
@NullMarked
package gasbill.input.table;

import org.jspecify.annotations.NullMarked;
