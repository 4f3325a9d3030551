/**
 * What the site keeps between requests: a database that it gives up to any run, and each month's rates and account index.
 */
@NullMarked
package gasbill.site.data;

import org.jspecify.annotations.NullMarked;
