/** Creates the tables and upgrades them, and looks after the embedded database's file. */
@NullMarked
package gasbill.store.schema;

import org.jspecify.annotations.NullMarked;
