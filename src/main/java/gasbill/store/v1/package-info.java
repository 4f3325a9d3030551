/** Reads format version 1, the positional text that release 1.0.0 stored. Nothing writes it, and it never changes. */
@NullMarked
package gasbill.store.v1;

import org.jspecify.annotations.NullMarked;
