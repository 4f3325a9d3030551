/** A month and its last run at a glance, for the console and for scripts. */
@NullMarked
package gasbill.service.status;

import org.jspecify.annotations.NullMarked;
