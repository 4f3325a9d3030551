package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.output.statement.PrintedPages;
import gasbill.output.statement.StatementPaths;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockboxIT {

    @TempDir
    Path dir;

    private Input input;
    private TestHome home;
    private Path font;

    @BeforeEach
    void nameAFont() {
        input = Input.sample(dir.resolve("input"))
                .replace(
                        "utility.yaml",
                        "# A fictional",
                        "lockbox:\n  font: ocr.ttf\n  account-width: 9\n# A fictional");
        home = Db.H2.home(dir.resolve("home"));
        font = input.dir().resolve("ocr.ttf");
    }

    @Test
    void theWidthCanBeChangedAndTheFontIsKeptWithTheMonth() throws IOException {
        Files.write(font, PrintedPages.font("SansMono"));
        Path statement = home.out("2021-03").dir().resolve(StatementPaths.of("1000001"));

        assertThat(home.bill("2021-03", input).exits(0).err()).doesNotContain("Warning");
        byte[] printed = Files.readAllBytes(statement);
        assertThat(PrintedPages.text(printed)).containsPattern(" 001000001\\d{12} ");

        Files.move(font, dir.resolve("ocr.ttf"));
        Files.delete(statement);
        home.run("reprint", "--month", "2021-03").exits(0);
        assertThat(statement).hasBinaryContent(printed);

        Files.move(dir.resolve("ocr.ttf"), font);
        input.replace("utility.yaml", "account-width: 9", "account-width: 6");
        assertThat(home.bill("2021-03", input).exits(0).err())
                .contains("the stub has no scan line for", ": 1000001, 1000002,", "ids of up to 6 digits");
        assertThat(PrintedPages.text(Files.readAllBytes(statement))).doesNotContainPattern("\\d{12}");
    }

    @Test
    void aMissingOrWrongFontOrWidthRefusesTheRun() throws IOException {
        assertThat(home.bill("2021-03", input).exits(2).err())
                .contains("utility.yaml, line 2: the lockbox font \"ocr.ttf\" is not there.");

        Files.writeString(font, "OTTO");
        assertThat(home.bill("2021-03", input).exits(2).err())
                .contains("is not a TrueType font. Give the font's .ttf file.");

        Files.write(font, PrintedPages.font("Sans"));
        assertThat(home.bill("2021-03", input).exits(2).err()).contains("differ in width", "Nothing was changed.");

        input.remove("utility.yaml", "account-width");
        assertThat(home.bill("2021-03", input).exits(2).err())
                .contains("lockbox.account-width is missing. Give characters from 1 to 20");
    }
}
