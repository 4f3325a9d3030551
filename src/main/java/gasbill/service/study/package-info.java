/**
 * Studies that only read the billed months: a simulation of proposed rates, a comparison with an older system's bills,
 * and the decoupling baseline and filing.
 */
@NullMarked
package gasbill.service.study;

import org.jspecify.annotations.NullMarked;
