package gasbill.cli;

/** Whether a person is watching. */
final class Terminal {
    private Terminal() {}

    /** Some later Javas have a console even when output is redirected, and say which it is only through a newer method. */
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
