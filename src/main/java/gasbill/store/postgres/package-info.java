/** PostgreSQL's connections and locks. Each connection keeps to one schema, and none waits for ever on a silent server. */
@NullMarked
package gasbill.store.postgres;

import org.jspecify.annotations.NullMarked;
