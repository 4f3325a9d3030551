package gasbill.output.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** At ten points a digit is 5.61 wide and a line 11.72 high, so the frame holds two lines of five digits. */
class WrappedTextTest {

    private static final WrappedText.Frame FRAME = new WrappedText.Frame(FontFace.REGULAR, 10, 11.72f, 29, 24);

    @Test
    void aLineBreaksAfterItsLastSpace() {
        var wrapped = new WrappedText("123 4567", 0, FRAME);

        assertThat(wrapped.getLineBreakOffsets()).containsExactly(4);
        assertThat(wrapped.markedIfCut().getTextSuffix()).isNull();
    }

    @Test
    void aWordWiderThanTheFrameIsBroken() {
        assertThat(new WrappedText("1234567", 0, FRAME).getLineBreakOffsets()).containsExactly(5);
    }

    @Test
    void whatDoesNotFitIsLeftForTheNextPage() {
        assertThat(new WrappedText("11\n22\n33", 0, FRAME).getTextOffset()).isEqualTo(6);
        assertThat(new WrappedText("11\n22\n33", 6, FRAME).getTextOffset()).isEqualTo(8);
    }

    @Test
    void textThatIsCutEndsInAnEllipsis() {
        // The ellipsis is 6.69 wide, which leaves room for three digits on the second line.
        var cut = new WrappedText("123456789012", 0, FRAME).markedIfCut();

        assertThat(cut.getTextOffset()).isEqualTo(8);
        assertThat(cut.getTextSuffix()).isEqualTo("…");
    }
}
