/** What leaves the building, and the record of it that outlives a restore. */
@NullMarked
package gasbill.service.outbox;

import org.jspecify.annotations.NullMarked;
