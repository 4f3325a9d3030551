/** Statements by e-mail: the message, and the server that takes it. */
@NullMarked
package gasbill.output.mail;

import org.jspecify.annotations.NullMarked;
