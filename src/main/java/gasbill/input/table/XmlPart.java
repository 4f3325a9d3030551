package gasbill.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams one XML part of a workbook. Names are compared without their namespace, which differs in a strict workbook.
 * They are compared at one depth only, because extensions use the same names further down.
 */
final class XmlPart implements AutoCloseable {
    private static final XMLInputFactory FACTORY = factory();

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;

    /** Starts at the root element. */
    XmlPart(InputStream in) throws XMLStreamException {
        this.in = in;
        this.xml = FACTORY.createXMLStreamReader(in);
        nextChildOf(0);
    }

    /** The parser is named, so that it does not change with the class path. It reads no DTD, and so no entity. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    /** How many elements are open, which identifies the current one to {@link #nextChildOf}. */
    int depth() {
        return depth;
    }

    /** Moves to the next child of the element that is open at this depth, or returns false once that has ended. */
    boolean nextChildOf(int parent) throws XMLStreamException {
        while (depth >= parent) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #nextChildOf(int)}, passing over children with other names. */
    boolean nextChildOf(int parent, String name) throws XMLStreamException {
        while (nextChildOf(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** An attribute of the current element, or empty if it has none of that name. */
    String attribute(String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    int number(String attribute, int ifAbsent) {
        String value = attribute(attribute).strip();
        return value.isEmpty() ? ifAbsent : Integer.parseInt(value);
    }

    boolean flag(String attribute, boolean ifAbsent) {
        String value = attribute(attribute).strip();
        return value.isEmpty() ? ifAbsent : value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Reads the current element to its end. */
    String text() throws XMLStreamException {
        String text = xml.getElementText();
        depth--;
        return text.contains("_x") ? unescaped(text) : text;
    }

    /** Joins the runs of a text that is set in several fonts. A phonetic guide is not part of the text. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int whole = depth; nextChildOf(whole); ) {
            if (name().equals("t") || (name().equals("r") && nextChildOf(depth, "t"))) {
                text.append(text());
            }
        }
        return text.toString();
    }

    private int advance() throws XMLStreamException {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    /** A workbook writes {@code _x000D_} for a character that XML cannot hold. */
    private static String unescaped(String text) {
        String plain = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        // Encoding replaces half of a surrogate pair, which could not be stored.
        return new String(plain.getBytes(UTF_8), UTF_8);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
