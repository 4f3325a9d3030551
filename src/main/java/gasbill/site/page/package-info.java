/**
 * The site's pages. A controller reads one record for a page, and the template of the same name in {@code site/} shows it.
 */
@NullMarked
package gasbill.site.page;

import org.jspecify.annotations.NullMarked;
