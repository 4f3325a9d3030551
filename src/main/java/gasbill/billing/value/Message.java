package gasbill.billing.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a finding says. The lines of the rows that it cites are kept apart from its wording, which therefore stays the
 * same when those rows move.
 */
public record Message(String wording, List<Citation> citations) {
    private static final String PLACEHOLDER = "%s";

    /** @param at the place in the wording at which the file's name ends */
    public record Citation(int at, int line) {}

    public Message {
        citations = List.copyOf(citations);
    }

    public static Message of(String wording) {
        return new Message(wording, List.of());
    }

    /** Puts a part in place of each {@code %s}. An {@link Origin} is cited, and a message keeps its own citations. */
    public static Message format(String template, Object... parts) {
        StringBuilder wording = new StringBuilder();
        List<Citation> citations = new ArrayList<>();
        int from = 0;
        for (Object part : parts) {
            int placeholder = template.indexOf(PLACEHOLDER, from);
            wording.append(template, from, placeholder);
            Message inner = asMessage(part);
            inner.citations.forEach(cited -> citations.add(new Citation(wording.length() + cited.at, cited.line)));
            wording.append(inner.wording);
            from = placeholder + PLACEHOLDER.length();
        }
        return new Message(wording.append(template, from, template.length()).toString(), citations);
    }

    /** The first part of this message, with a wording of this length. */
    public Message cutTo(int length) {
        return new Message(wording.substring(0, length), Lists.filter(citations, cited -> cited.at <= length));
    }

    /** This message with other words in place of those that match. Each citation stays with its file. */
    public Message replacing(Pattern words, UnaryOperator<String> other) {
        Function<String, String> replaced =
                text -> words.matcher(text).replaceAll(word -> Matcher.quoteReplacement(other.apply(word.group())));
        return new Message(
                replaced.apply(wording),
                Lists.map(
                        citations,
                        cited -> new Citation(
                                replaced.apply(wording.substring(0, cited.at)).length(), cited.line)));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(wording);
        for (int n = citations.size() - 1; n >= 0; n--) {
            text.insert(citations.get(n).at, Origin.BEFORE_LINE + citations.get(n).line);
        }
        return text.toString();
    }

    private static Message asMessage(Object part) {
        if (part instanceof Origin row && row.line() > 0) {
            return new Message(row.file(), List.of(new Citation(row.file().length(), row.line())));
        }
        return part instanceof Message message ? message : of(part.toString());
    }
}
