/** Issues a month's statements in numbered batches, and takes them back. */
@NullMarked
package gasbill.service.issue;

import org.jspecify.annotations.NullMarked;
