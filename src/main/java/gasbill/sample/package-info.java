/**
 * Makes up a utility's input at any size, for rehearsals and load tests. Every figure is a function of the seed, the
 * account's number and the month, so nothing is kept in memory, and a longer span repeats a shorter one. Inside the
 * package a month is a count from the first month, and a day is a count from the start of the {@code ReadCalendar}.
 */
@NullMarked
package gasbill.sample;

import org.jspecify.annotations.NullMarked;
