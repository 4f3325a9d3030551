/**
 * Verifies a billed month: derives everything again from the stored bills, and compares it with the tables and files.
 */
@NullMarked
package gasbill.service.verify;

import org.jspecify.annotations.NullMarked;
