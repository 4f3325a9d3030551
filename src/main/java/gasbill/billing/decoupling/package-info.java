/** Schedule 475: each group's monthly deferral and interest. */
@NullMarked
package gasbill.billing.decoupling;

import org.jspecify.annotations.NullMarked;
