/** Turns bills, statements, ledgers and input rows into the Protocol Buffers messages of {@code src/main/proto}, and back. */
@NullMarked
package gasbill.store.format;

import org.jspecify.annotations.NullMarked;
