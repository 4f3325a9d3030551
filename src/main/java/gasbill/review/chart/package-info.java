/**
 * The geometry of the site's charts, which templates draw as inline SVG.
 */
@NullMarked
package gasbill.review.chart;

import org.jspecify.annotations.NullMarked;
