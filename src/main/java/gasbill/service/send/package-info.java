/** E-mails the issued statements of paperless accounts, and records each delivery. */
@NullMarked
package gasbill.service.send;

import org.jspecify.annotations.NullMarked;
