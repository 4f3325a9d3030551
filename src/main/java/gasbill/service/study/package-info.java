/**
 * Questions asked of the books that change nothing in them: a month on proposed rates, a month beside an older
 * system's bills, and the two workpapers of the decoupling year.
 */
@NullMarked
package gasbill.service.study;

import org.jspecify.annotations.NullMarked;
