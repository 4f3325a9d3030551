package gasbill.sample;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.fail;

import gasbill.billing.tariff.TariffBook;
import gasbill.input.yaml.TariffFiles;
import gasbill.input.yaml.TariffLoader;
import gasbill.testing.Input;
import gasbill.testing.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorTest {
    private static final TariffBook BOOK =
            TariffLoader.load(TariffFiles.shipped(), Map.of(), fault -> fail(fault.toString()));
    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    @TempDir
    Path temp;

    @Test
    void aSeedGivesTheSameBytesInAnyLocaleAndAnotherSeedDoesNot() throws IOException {
        Map<String, String> usual = contents(generate(300, 2, 7));
        Locale locale = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(contents(generate(300, 2, 7))).isEqualTo(usual);
        } finally {
            Locale.setDefault(locale);
        }
        assertThat(contents(generate(300, 2, 8)).get("accounts.csv")).isNotEqualTo(usual.get("accounts.csv"));
    }

    @Test
    void aLongerSpanOnlyAddsRows() throws IOException {
        Map<String, String> longer = contents(generate(300, 30, 7));

        contents(generate(300, 2, 7)).forEach((name, text) -> {
            if (name.matches("(rider|decoupling|deferred|cycles|weather).*")) {
                assertThat(longer.get(name).lines()).containsAll(text.lines().toList());
            } else {
                assertThat(longer.get(name)).as(name).isEqualTo(text);
            }
        });
    }

    @Test
    void twoHundredAccountsHoldEveryScheduleUnderIdsThatAreOutOfOrder() throws IOException {
        Path dir = generate(200, 1, 1);
        List<String> ids = column(dir, "accounts.csv", "account_id");

        assertThat(ids).hasSize(200).doesNotHaveDuplicates().allMatch(id -> id.matches("0\\d{9}"));
        assertThat(ids).isNotEqualTo(ids.stream().sorted().toList());
        assertThat(column(dir, "2021-03/usage.csv", "account_id")).hasSameElementsAs(ids);
        assertThat(Stream.concat(
                        column(dir, "accounts.csv", "schedule").stream(),
                        column(dir, "schedule-changes.csv", "to_schedule").stream()))
                .hasSameElementsAs(BOOK.schedules().keySet());
    }

    @Test
    void aWholeUtilityIsMostlyHomes() {
        Map<CustomerSegment, Long> mix = LongStream.range(0, 260_000)
                .mapToObj(CustomerSegment::of)
                .collect(groupingBy(kind -> kind, counting()));

        assertThat(mix.get(CustomerSegment.HOME)).isBetween(228_000L, 234_000L);
        assertThat(260_000 - mix.get(CustomerSegment.HOME) - mix.get(CustomerSegment.SHOP))
                .isBetween(200L, 500L);
    }

    @Test
    void eachPeriodAndReadStartsWhereTheLastEnded() throws IOException {
        Path dir = generate(1000, 6, 3);
        Map<String, String> ends = new HashMap<>();
        Map<String, String> reads = new HashMap<>();
        rows(dir, "history.csv").forEach(row -> ends.put(row.get("account_id"), row.get("period_end")));

        for (int month = 0; month < 6; month++) {
            for (CSVRecord row : rows(dir, MARCH.plusMonths(month) + "/usage.csv")) {
                String end = ends.put(row.get("account_id"), row.get("period_end"));
                String read = reads.put(row.get("meter_id"), row.get("current_read"));
                // A seasonal account rests over the winter.
                assertThat(end)
                        .isIn(
                                null,
                                row.get("period_start"),
                                "2020-12-01",
                                row.get("meter_id").startsWith("C") ? row.get("period_end") : null);
                assertThat(read).isIn(null, row.get("prior_read"));
            }
        }
        assertThat(reads.keySet()).as("exchanged meters").anyMatch(meter -> meter.startsWith("B"));
        assertThat(reads.keySet()).as("second meters").anyMatch(meter -> meter.startsWith("C"));
    }

    @Test
    void aPaymentIdIsRepeatedOnlyByItsReturn() throws IOException {
        Path dir = generate(300, 2, 1);
        List<String> ids = new ArrayList<>();
        List<String> amounts = new ArrayList<>();
        for (String month : List.of("2021-03", "2021-04")) {
            ids.addAll(column(dir, month + "/payments.csv", "payment_id"));
            amounts.addAll(column(dir, month + "/payments.csv", "amount"));
        }

        Map<String, Integer> timesPosted = new HashMap<>();
        for (int row = 0; row < ids.size(); row++) {
            timesPosted.merge(ids.get(row), amounts.get(row).startsWith("-") ? -1 : 1, Integer::sum);
        }

        assertThat(ids).isSorted();
        assertThat(timesPosted.values()).hasSizeGreaterThan(500).containsOnly(1);
    }

    @Test
    void dailyFilesHoldTheSamePaymentsEachUnderItsOwnDate() throws IOException {
        Path daily = temp.resolve("daily");
        new Generator(300, MARCH, MARCH, 1, BOOK).writeTo(daily, true);
        Map<String, String> files = contents(daily);
        Map<String, String> whole = contents(generate(300, 1, 1));

        List<String> payments = new ArrayList<>();
        for (String name : List.copyOf(files.keySet())) {
            if (name.startsWith("2021-03/payments")) {
                assertThat(column(daily, name, "date"))
                        .allMatch(date -> name.equals("2021-03/payments-" + date + ".csv"));
                assertThat(column(daily, name, "method")).isSubsetOf("check", "card", "online", "wire");
                files.remove(name).lines().skip(1).forEach(payments::add);
            }
        }

        assertThat(payments)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        whole.remove("2021-03/payments.csv").lines().skip(1).toList());
        assertThat(files).isEqualTo(whole);
    }

    @Test
    void theGeneratorAndTheSampleChargeOregonHomesOnlyAsTheStateAllows() throws IOException {
        for (Path dir : List.of(generate(1, 1, 1), Path.of("sample-data"))) {
            assertThat(rows(dir, "late-charges.csv"))
                    .filteredOn(row -> row.get("state").equals("OR")
                            && !row.get("customers").equals("others"))
                    .isNotEmpty()
                    .allMatch(row -> row.get("after_statements").equals("2")
                            || Double.parseDouble(row.get("exempt_below")) >= 200);
        }
    }

    @Test
    void whatCouldNotBeBilledIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Generator(1, MARCH.minusMonths(1), MARCH, 1, BOOK))
                .withMessageContaining("Start with 2021-03 or later");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Generator(1, MARCH.plusMonths(1), MARCH, 1, BOOK))
                .withMessageContaining("in order");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Generator(0, MARCH, MARCH, 1, BOOK))
                .withMessageContaining("not 0");
    }

    private Path generate(long accounts, int months, long seed) throws IOException {
        Path dir = Files.createTempDirectory(temp, "input");
        new Generator(accounts, MARCH, MARCH.plusMonths(months - 1), seed, BOOK).writeTo(dir, false);
        return dir;
    }

    private static Map<String, String> contents(Path dir) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(dir)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(dir.relativize(file).toString(), Files.readString(file));
            }
        }
        return contents;
    }

    private static List<String> column(Path dir, String file, String name) {
        return rows(dir, file).stream().map(row -> row.get(name)).toList();
    }

    private static List<CSVRecord> rows(Path dir, String file) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (var parser = format.parse(Files.newBufferedReader(dir.resolve(file)))) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void theInputHasTransfersAndPlansFromItsFirstMonth(@TempDir Path folder) {
        Output input = new Output(Input.generated(folder.resolve("input"), 600).dir());

        assertThat(input.rows("2021-03/adjustments.csv"))
                .extracting(row -> row.get("kind"))
                .contains("transfer");
        assertThat(input.rows("programs.csv"))
                .extracting(row -> row.get("program"))
                .contains("level_plan", "discount");
    }

    @Test
    void someAccountsHaveMailingAddressesAndAFewAreAccessible() throws IOException {
        Path dir = generate(3000, 1, 1);
        List<String> programs = column(dir, "programs.csv", "program");
        List<String> emails = column(dir, "accounts.csv", "email").stream()
                .filter(email -> !email.isEmpty())
                .toList();

        assertThat(column(dir, "accounts.csv", "mail_country")).contains("Canada");
        assertThat(column(dir, "accounts.csv", "mail_address")).anyMatch(street -> street.startsWith("PO Box"));
        assertThat(programs).contains("autopay", "paperless");
        assertThat(Collections.frequency(programs, "accessible")).isBetween(1, 15);
        assertThat(emails)
                .hasSize(Collections.frequency(programs, "paperless"))
                .allMatch(email -> email.endsWith(".example"));
    }

    @Test
    void someHomesHaveDepositsAgreementsAndProtections() throws IOException {
        Path dir = generate(6000, 2, 1);

        assertThat(column(dir, "accounts.csv", "opening_deposit")).contains("100.00");
        assertThat(column(dir, "2021-04/adjustments.csv", "kind")).contains("deposit");
        assertThat(column(dir, "programs.csv", "program")).contains("instalments");
        assertThat(column(dir, "protections.csv", "kind")).contains("pledge", "medical");
        assertThat(column(dir, "notice-steps.csv", "step")).containsExactly("1", "2", "1", "2");
    }
}
