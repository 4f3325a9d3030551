package gasbill.cli;

/** Tells whether the command runs on a terminal. */
final class Terminal {
    private Terminal() {}

    /** From Java 22 there can be a console even when output is redirected, and only {@code isTerminal} tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttached() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
