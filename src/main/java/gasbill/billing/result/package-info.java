/** What rating gives and later months read: the result, what is carried forward, and the closed months. */
@NullMarked
package gasbill.billing.result;

import org.jspecify.annotations.NullMarked;
