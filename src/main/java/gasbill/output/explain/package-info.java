/**
 * A stored bill put into words that a clerk can read to a customer. Nothing is rated here: every figure is the bill's
 * own, and the console and the review site only lay the sentences out.
 */
@NullMarked
package gasbill.output.explain;

import org.jspecify.annotations.NullMarked;
