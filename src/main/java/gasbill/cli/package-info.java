/** The command line: one picocli class for each command, which parses options, calls the job and prints. */
@NullMarked
package gasbill.cli;

import org.jspecify.annotations.NullMarked;
