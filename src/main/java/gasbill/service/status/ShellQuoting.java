package gasbill.service.status;

/** Writes commands that can be pasted into a shell. */
public final class ShellQuoting {
    private ShellQuoting() {}

    public static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
