/**
 * The input folder as typed records, and problems with their file and line. Files with a row for each account stream
 * through {@link gasbill.input.AccountFile}. The small ones that a month is billed against are kept as bytes in
 * {@link gasbill.input.ReferenceFiles}. Whatever takes two of the large files to notice is left to the job.
 */
@NullMarked
package gasbill.input;

import org.jspecify.annotations.NullMarked;
