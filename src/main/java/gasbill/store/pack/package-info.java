/**
 * Bills and their input as compact text, for the database and for the job's sorted work files. The order of fields is
 * part of the stored format, and the SQL views read the invoices and lines by position.
 */
@NullMarked
package gasbill.store.pack;

import org.jspecify.annotations.NullMarked;
