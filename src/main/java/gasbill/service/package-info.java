/** What people do with billed months: run, verify, close, study and back them up. */
@NullMarked
package gasbill.service;

import org.jspecify.annotations.NullMarked;
