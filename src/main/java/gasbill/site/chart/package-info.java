/**
 * The geometry of the site's charts, which templates draw as inline SVG.
 */
@NullMarked
package gasbill.site.chart;

import org.jspecify.annotations.NullMarked;
