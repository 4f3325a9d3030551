package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.home.Folders;
import gasbill.store.Pause;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.MailBox;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills {@code issue} and {@code send} again and again. {@code -Dkills=100} runs more. */
@Drill
class KillDeliveryIT {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int KILLS_IN_A_HOME = 4;
    private static final String MONTH = "2021-03";

    @TempDir
    Path dir;

    @ParameterizedTest
    @EnumSource(Db.class)
    void noStatementIsIssuedTwiceAndOnlyAMessageInFlightIsRepeated(Db db) throws MessagingException {
        Random random = new Random(Long.getLong("seed", 1) * 1_000_003 + db.ordinal());
        Input input = Input.generated(dir.resolve("input"), 300);
        for (int kills = 0; kills < KILLS; kills += KILLS_IN_A_HOME) {
            TestHome home = db.home(dir.resolve("home-" + kills));
            home.bill(MONTH, input).exits(0);
            List<Map<String, String>> issued = issueWithKills(home, random);

            assertThat(issued)
                    .extracting(row -> row.get("account_id"))
                    .containsExactlyInAnyOrderElementsOf(
                            Lists.map(home.out(MONTH).rows("statements.csv"), row -> row.get("account_id")));
            sendWithKills(
                    home,
                    issued.stream()
                            .filter(row -> row.get("delivery").equals("email"))
                            .count(),
                    random);
            home.run("verify").exits(0);
        }
    }

    /** @return the rows of every batch's manifest */
    private static List<Map<String, String>> issueWithKills(TestHome home, Random random) {
        Object[] issue = {"issue", "--month", MONTH, "--include-flagged"};
        Path partial = home.home().outbox().resolve(".2021-03-001.partial");
        // The first kill falls while the batch is written, and the second about when it is committed and published.
        for (Path sign : List.of(partial, partial.resolve("print/manifest.csv"))) {
            Jar jar = home.start(issue);
            Await.until("the batch", () -> Files.exists(sign) || !jar.isAlive());
            Pause.of(Duration.ofMillis(random.nextInt(sign.equals(partial) ? 600 : 40)));
            jar.kill();
            batches(home)
                    .forEach(batch ->
                            assertThat(batch.resolve("print/manifest.csv")).isNotEmptyFile());
        }
        home.run(issue).exits(0);
        assertThat(Folders.list(home.home().outbox())).hasSize(1).isEqualTo(batches(home));
        return new Output(batches(home).get(0)).rows("manifest.csv");
    }

    private static void sendWithKills(TestHome home, long paperless, Random random) throws MessagingException {
        try (MailBox server = new MailBox("smtp")) {
            Supplier<Jar> send = () -> Jar.startWith(
                    Map.of("GASBILL_SMTP_URL", server.url()), List.of(), home.words("send", "--month", MONTH));
            for (int kills = 0; kills < KILLS_IN_A_HOME / 2; kills++) {
                int due = server.messages().size() + 1 + random.nextInt(5);
                Jar jar = send.get();
                Await.until("a few messages", () -> server.messages().size() >= due || !jar.isAlive());
                jar.kill();
            }
            send.get().await().exits(0);

            Set<List<Object>> recipientsAndIds = new HashSet<>();
            for (MimeMessage message : server.messages()) {
                recipientsAndIds.add(List.of(message.getAllRecipients()[0], message.getMessageID()));
            }
            assertThat(paperless).isGreaterThan(20);
            assertThat(recipientsAndIds).hasSize((int) paperless);
            assertThat(server.messages()).hasSizeLessThanOrEqualTo((int) paperless + KILLS_IN_A_HOME / 2);
        }
    }

    private static List<Path> batches(TestHome home) {
        return Lists.filter(
                Folders.list(home.home().outbox()),
                folder -> !folder.getFileName().toString().startsWith("."));
    }
}
