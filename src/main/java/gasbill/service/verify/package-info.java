/**
 * Finance's checks on a billed month: deriving everything again from the stored bills and setting it beside the tables
 * and files, and the sign-off that rests on that.
 */
@NullMarked
package gasbill.service.verify;

import org.jspecify.annotations.NullMarked;
