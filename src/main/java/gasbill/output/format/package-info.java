/** Dates and quantities as people read them, spelt in one place so that every page and file agrees. */
@NullMarked
package gasbill.output.format;

import org.jspecify.annotations.NullMarked;
