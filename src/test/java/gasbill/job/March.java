package gasbill.job;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A month of three partitions, with the results of one clean run on it. */
record March(Input input, Output clean) {
    static final String MONTH = "2021-03";

    static March in(Path dir) {
        Input input = Input.generated(dir.resolve("input"), 600);
        TestHome clean = Db.H2.home(dir.resolve("clean"));
        clean.bill(MONTH, input).exits(0);
        return new March(input, clean.out(MONTH));
    }

    Object[] command(Object... options) {
        return Stream.concat(Stream.of("run", "--month", MONTH, "--input", input.dir()), Stream.of(options))
                .toArray();
    }

    void assertSameIn(TestHome home) {
        home.out(MONTH).assertSameAs(clean);
    }

    /** Counted from the lowest id. A partition has 250. */
    String account(int n) {
        return clean.rows("statements.csv").get(n).get("account_id");
    }

    static JsonNode status(TestHome home) {
        return home.run("status", "--month", MONTH, "--json").exits(0).json();
    }

    static JsonNode step(JsonNode status, String name) {
        return status.get("steps")
                .valueStream()
                .filter(step -> step.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
