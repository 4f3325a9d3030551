/** Reads the formats of releases 1.0.0 and 2.0.0 as today's records. Only the upgrade uses it. */
@NullMarked
package gasbill.store.legacy;

import org.jspecify.annotations.NullMarked;
