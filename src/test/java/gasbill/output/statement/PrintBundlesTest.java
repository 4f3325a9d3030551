package gasbill.output.statement;

import static gasbill.output.statement.PrintedPages.RENDERER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.MailingAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintBundlesTest {

    @TempDir
    Path folder;

    @Test
    void theManifestSaysWhereEachStatementStarts() throws IOException {
        try (var bundles = new PrintBundles(folder, "Gas statements", false, 2)) {
            bundles.add(RENDERER.fill(SampleBills.transportation().statement()));
            bundles.add(RENDERER.fill(SampleBills.home().named("Łukasz Sample").statement()));
            bundles.add(RENDERER.fill(SampleBills.home().statement()));
            bundles.finish();
        }

        assertThat(Files.readAllLines(folder.resolve("manifest.csv")))
                .containsExactly(
                        "bundle,account_id,zip,first_page,pages,country,bundle_sha256",
                        "bundle-00001.pdf,4560001,97470,1,2,," + digestOf(1),
                        "bundle-00001.pdf,1000001,97501,3,1,," + digestOf(1),
                        "bundle-00002.pdf,1000001,97501,1,1,," + digestOf(2));
        byte[] first = Files.readAllBytes(folder.resolve("bundle-00001.pdf"));
        assertThat(PrintedPages.text(first)).containsSubsequence("Page 2 of 2", "Łukasz Sample", "Page 1 of 1");
        assertThat(new String(first, ISO_8859_1).split("/FontFile2", -1)).hasSize(3);
    }

    @Test
    void aRunThatStopsLeavesNoManifestAndNoBundleOfTheRunBefore() {
        try (var bundles = new PrintBundles(folder, "Gas statements", false, 1)) {
            bundles.add(RENDERER.fill(SampleBills.home().statement()));
            bundles.add(RENDERER.fill(SampleBills.home().statement()));
            bundles.finish();
        }

        try (var bundles = new PrintBundles(folder, "Gas statements", false, 1)) {
            bundles.add(RENDERER.fill(SampleBills.home().statement()));
        }

        assertThat(folder.toFile().list()).containsExactly("bundle-00001.pdf");
    }

    @Test
    void duplexPrintingStartsEachStatementOnANewSheet() throws IOException {
        StatementRenderer renderer = PrintedPages.duplexRenderer();
        SampleBills abroad = SampleBills.home();
        abroad.mailing = new MailingAddress("", "4 Rue Exemple", "Paris", "", "75001", "France");
        List<FilledStatement> filled = Stream.of(SampleBills.home(), SampleBills.transportation(), abroad)
                .parallel()
                .map(bill -> renderer.fill(bill.statement()))
                .toList();

        try (var bundles = new PrintBundles(folder, "Gas statements", renderer.printsDuplex(), 3)) {
            filled.forEach(bundles::add);
            bundles.finish();
        }

        assertThat(Files.readAllLines(folder.resolve("manifest.csv")))
                .endsWith(
                        "bundle-00001.pdf,1000001,97501,1,2,," + digestOf(1),
                        "bundle-00001.pdf,4560001,97470,3,2,," + digestOf(1),
                        "bundle-00001.pdf,1000001,75001,5,2,France," + digestOf(1));
        byte[] bundle = Files.readAllBytes(folder.resolve("bundle-00001.pdf"));
        assertThat(IntStream.rangeClosed(1, PrintedPages.pages(bundle))
                        .mapToObj(page -> PrintedPages.textOfPage(bundle, page).isBlank()))
                .containsExactly(false, true, false, false, false, true);
    }

    private String digestOf(int bundle) throws IOException {
        return DigestUtils.sha256Hex(Files.readAllBytes(folder.resolve("bundle-0000" + bundle + ".pdf")));
    }
}
