package gasbill.output.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatementFontTest {

    @Test
    void namesInLatinGreekAndCyrillicCanBePrinted() {
        assertThat(StatementFont.lacks("Łukasz Nguyễn Şahin Ωμέγα Иванов Kaʻahumanu O’Neil"))
                .isEmpty();
    }

    @Test
    void eachLackingLetterIsNamedOnceAndPrintedAsAMark() {
        assertThat(StatementFont.lacks("李 Li 李 🔥")).isEqualTo("李🔥");
        assertThat(StatementFont.printable("李 Li 🔥")).isEqualTo("\uFFFD Li \uFFFD");
    }

    @Test
    void looseAccentsJoinTheirLetterAndControlsDoNothing() {
        assertThat(StatementFont.printable("Nguye\u0302\u0303n\t\u202EA\u001B\r\nB"))
                .isEqualTo("Nguyễn A \nB");
    }

    @Test
    void everyFaceHasTheLettersOfTheRegularOne() {
        for (FontFace face : List.of(FontFace.REGULAR, FontFace.BOLD, FontFace.ITALIC, FontFace.BOLD_ITALIC)) {
            assertThat("·×–’§…\uFFFDŁễŞ".chars()).allMatch(face.font()::has);
        }
    }
}
