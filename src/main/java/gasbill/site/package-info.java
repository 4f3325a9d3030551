/**
 * The site on which finance reviews and signs off a month. This package starts the server and guards it; its pages only
 * show what the job stored.
 */
@NullMarked
package gasbill.site;

import org.jspecify.annotations.NullMarked;
