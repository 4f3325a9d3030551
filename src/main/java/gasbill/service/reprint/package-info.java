/** Writes a month's missing or damaged files again from its stored bills. */
@NullMarked
package gasbill.service.reprint;

import org.jspecify.annotations.NullMarked;
