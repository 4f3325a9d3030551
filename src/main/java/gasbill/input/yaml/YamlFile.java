package gasbill.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** One YAML file: turns its bytes into nodes within the limits, and reports its faults. */
final class YamlFile {
    static final int MAX_BYTES = 512 * 1024;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_ALIASES = 200;
    private static final int MAX_VALUES = 100_000;
    private static final int MAX_FAULTS = 100;

    private final String name;
    private final ProblemKind faultKind;
    private final Consumer<Problem> faults;
    private int faultCount;
    private int values;

    YamlFile(String name, ProblemKind faultKind, Consumer<Problem> faults) {
        this.name = name;
        this.faultKind = faultKind;
        this.faults = faults;
    }

    String name() {
        return name;
    }

    boolean isValid() {
        return faultCount == 0;
    }

    void fault(int line, String message) {
        faultCount++;
        if (faultCount <= MAX_FAULTS) {
            report(line, message);
        } else if (faultCount == MAX_FAULTS + 1) {
            report(line, "more faults follow. Fix the first " + MAX_FAULTS + " and run again.");
        }
    }

    private void report(int line, String message) {
        faults.accept(new Problem(faultKind, new Origin(name, line), message.replaceAll("\\p{Cc}", "?")));
    }

    /** Returns the root value, or nothing if the file is not YAML. The root of a file of comments is absent. */
    Optional<YamlValue> parse(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            fault(0, "the file is larger than " + MAX_BYTES / 1024 + " KB. Check that it is the right file.");
            return Optional.empty();
        }
        try {
            Node top = compose(decode(bytes));
            if (top == null || fits(top, 0)) {
                return Optional.of(new YamlValue(this, "", top == null ? 0 : lineOf(top), top));
            }
            fault(0, "the file is too deep or too long once its aliases (*name) are written out. Use fewer of them.");
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            fault(
                    mark == null ? 0 : mark.getLine() + 1,
                    "this is not valid YAML (" + YamlValue.clip(String.valueOf(e.getProblem()), 120) + "). Indent with "
                            + "spaces, close each bracket, and put quotes around text that holds a colon.");
        } catch (ReaderException e) {
            fault(0, "the file holds characters that are not text. Save it as plain text in UTF-8.");
        } catch (RuntimeException e) {
            // SnakeYAML reports its limits, and a few malformed escapes, without a position.
            fault(
                    0,
                    "this cannot be read as YAML (" + YamlValue.clip(String.valueOf(e.getMessage()), 120) + "). "
                            + "Write it with plain keys, lists and values.");
        }
        return Optional.empty();
    }

    static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private static Node compose(String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MAX_DEPTH);
        limits.setMaxAliasesForCollections(MAX_ALIASES);
        Resolver allText = new Resolver() {
            @Override
            protected void addImplicitResolvers() {
                // The key decides a value's type, so there is nothing to guess.
            }
        };
        return new Composer(new ParserImpl(new StreamReader(text), limits), allText, limits).getSingleNode();
    }

    /** Counts an aliased node each time that it is used, as the readers will meet it. */
    private boolean fits(Node node, int depth) {
        if (++values > MAX_VALUES || depth > MAX_DEPTH) {
            return false;
        }
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (!fits(entry.getKeyNode(), depth + 1) || !fits(entry.getValueNode(), depth + 1)) {
                    return false;
                }
            }
        }
        return !(node instanceof SequenceNode list) || list.getValue().stream().allMatch(item -> fits(item, depth + 1));
    }

    private static String decode(byte[] bytes) {
        String text;
        if (bytes.length >= 2 && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0)) {
            text = new String(bytes, UTF_16LE);
        } else if (bytes.length >= 2 && ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0)) {
            text = new String(bytes, UTF_16BE);
        } else {
            try {
                text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
