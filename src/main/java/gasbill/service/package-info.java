/** What people do with billed months: run, issue, send, verify, close, reprint, study and back them up. */
@NullMarked
package gasbill.service;

import org.jspecify.annotations.NullMarked;
