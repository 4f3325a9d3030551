package gasbill.simulation;

/** The settings that change how money is booked and drawn. */
record Settings(boolean booksByDate, boolean drawOnDueDate) {
    /** Seed 1 has both on, and seeds 100 and 101 each have one off. */
    static Settings of(long seed) {
        return new Settings(seed % 3 != 2, seed % 5 != 0 && seed % 5 != 3);
    }
}
