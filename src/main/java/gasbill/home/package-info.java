/** Where a utility's billing lives (its folder, database and closed months), and the lock that admits one run at a time. */
@NullMarked
package gasbill.home;

import org.jspecify.annotations.NullMarked;
