package gasbill.cli;

/** Keeps a password out of a message that repeats what was typed. */
final class Secrets {
    private Secrets() {}

    static String masked(String text) {
        return text.replaceAll("(?i)(password=)[^&'\\s]*", "$1***").replaceAll("(//[^/:@\\s]*:)[^\\s']*@", "$1***@");
    }
}
