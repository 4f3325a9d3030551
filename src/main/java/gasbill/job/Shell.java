package gasbill.job;

/** Writes commands that can be pasted into a shell. */
public final class Shell {
    private Shell() {}

    public static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
