package gasbill.output.pdf;

import java.util.Arrays;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.fill.JRMeasuredText;
import org.jspecify.annotations.Nullable;

/** The part of a text that fits a frame. Lines break at spaces, or inside a word that is wider than the frame. */
final class WrappedText implements JRMeasuredText {

    private static final String ELLIPSIS = "…";

    /** Sizes are in points. The leading is from one baseline to the next. */
    record Frame(FontFace face, float size, float leading, int width, int height) {

        float heightOf(int lines) {
            return lines == 0 ? 0 : size * FontFace.LINE_HEIGHT + (lines - 1) * leading;
        }
    }

    private final String text;
    private final Frame frame;
    private short[] breaks = JRPrintText.ZERO_LINE_BREAK_OFFSETS;
    private int lines;
    private int lastLine;
    private int end;
    private @Nullable String suffix;

    WrappedText(String text, int start, Frame frame) {
        this.text = text;
        this.frame = frame;
        end = start;
        int lastBreak = start;
        while (end < text.length() && frame.heightOf(lines + 1) <= frame.height()) {
            if (lines > 0 && text.charAt(end - 1) != '\n') {
                breaks = Arrays.copyOf(breaks, breaks.length + 1);
                breaks[breaks.length - 1] = (short) (end - lastBreak);
                lastBreak = end;
            }
            lastLine = end;
            end = nextLine(end, frame.width());
            lines++;
        }
    }

    /** Ends the text with an ellipsis if some of it does not fit, so that the reader can tell. */
    WrappedText markedIfCut() {
        if (end < text.length() && lines > 0) {
            end = nextLine(lastLine, frame.width() - frame.face().width(ELLIPSIS, frame.size()));
            end -= end > lastLine && text.charAt(end - 1) == '\n' ? 1 : 0;
            suffix = ELLIPSIS;
        }
        return this;
    }

    /** Returns where the next line begins, given where this one does. */
    private int nextLine(int start, float width) {
        FontFile font = frame.face().font();
        float room = width * 1000 / frame.size();
        int afterSpace = start;
        for (int at = start; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == '\n') {
                return at + 1;
            }
            room -= font.width(letter);
            if (letter == ' ') {
                afterSpace = at + 1;
            } else if (room < 0) {
                return afterSpace > start ? afterSpace : Math.max(at, start + 1);
            }
        }
        return text.length();
    }

    /** JasperReports puts the first baseline one leading below the top, plus this. */
    @Override
    public float getLeadingOffset() {
        return frame.size() * FontFace.ASCENT - frame.leading();
    }

    @Override
    public float getLineSpacingFactor() {
        return frame.leading() / frame.size();
    }

    @Override
    public float getTextWidth() {
        return frame.width();
    }

    @Override
    public float getAverageCharWidth() {
        return frame.size() / 2;
    }

    @Override
    public float getTextHeight() {
        return frame.heightOf(lines);
    }

    @Override
    public int getTextOffset() {
        return end;
    }

    @Override
    public boolean isLeftToRight() {
        return true;
    }

    @Override
    public boolean isParagraphCut() {
        return lines > 0 && end < text.length() && text.charAt(end - 1) != '\n';
    }

    @Override
    public @Nullable String getTextSuffix() {
        return suffix;
    }

    /** The distance of each break from the one before. A line feed in the text is not counted as one. */
    @Override
    public short[] getLineBreakOffsets() {
        return breaks;
    }
}
