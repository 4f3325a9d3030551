/** The charge or credit for moving between sales and transportation: Rule 21 §11 and Schedule 116 §16. */
@NullMarked
package gasbill.billing.switching;

import org.jspecify.annotations.NullMarked;
