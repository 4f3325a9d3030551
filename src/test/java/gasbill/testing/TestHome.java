package gasbill.testing;

import gasbill.home.HomeFolder;
import gasbill.store.Store;
import gasbill.store.connection.DatabaseUrl;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A home and its database. Commands given to it get {@code --home} and {@code --db} added.
 *
 * @param url null for the embedded database
 */
public record TestHome(Path dir, @Nullable String url) {
    /** In this process. */
    public Result run(Object... words) {
        return Cli.run(words(words));
    }

    /** Runs a month in this process. */
    public Result bill(String month, Input input, Object... options) {
        List<Object> words = new ArrayList<>(List.of("run", "--month", month, "--input", input.dir()));
        words.addAll(List.of(options));
        if (url == null && !Files.exists(dir) && Files.exists(input.dir()) && !words.contains("--dry-run")) {
            EmptyDatabase.putIn(home());
        }
        return run(words.toArray());
    }

    /** As a process of its own. */
    public Jar start(Object... words) {
        return Jar.start(words(words));
    }

    public Object[] words(Object... words) {
        List<Object> all = new ArrayList<>(List.of(words));
        all.addAll(List.of("--home", dir));
        if (url != null) {
            all.addAll(List.of("--db", url));
        }
        return all.toArray();
    }

    public Output out(String month) {
        return new Output(dir.resolve("out").resolve(month));
    }

    public HomeFolder home() {
        return new HomeFolder(dir, url == null ? null : new DatabaseUrl(url, Map.of(), DatabaseUrl.USUAL_TIMEOUT));
    }

    public <T> T read(Function<Store, T> reader) {
        try (Store store = home().requireStore()) {
            return reader.apply(store);
        }
    }

    public List<Map<String, Object>> query(String sql) {
        return read(store -> new JdbcTemplate(store.database().dataSource()).queryForList(sql));
    }

    public long count(String fromWhere) {
        return read(store -> new JdbcTemplate(store.database().dataSource())
                .queryForObject("select count(*) from " + fromWhere, Long.class));
    }

    /** Creates the database first, if no run has. */
    public void execute(String sql) {
        home().create();
        try (Store store = home().openToWrite(3)) {
            new JdbcTemplate(store.database().dataSource()).execute(sql);
        }
    }
}
