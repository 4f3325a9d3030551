package gasbill.sample;

import java.util.List;

/** Random numbers with no state. Each depends only on the seed and its subject, never on the order of the calls. */
record SeededRandom(long seed) {

    /** An independent source for one subject, such as an account or a month. */
    SeededRandom of(long subject) {
        // The finalizer of SplitMix64.
        long mixed = seed + (subject + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return new SeededRandom(mixed ^ (mixed >>> 31));
    }

    SeededRandom of(String topic) {
        return of(topic.hashCode());
    }

    double between(double least, double most) {
        return least + (most - least) * ((seed >>> 11) * 0x1p-53);
    }

    int below(int bound) {
        return Math.floorMod(seed, bound);
    }

    boolean oneIn(int times) {
        return below(times) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
