package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.ProgressMonitor;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with rate and time left on a terminal, and plain lines in a scheduler's log. */
final class ConsoleMonitor implements ProgressMonitor {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    /** A step with fewer items ends before a progress bar could be read. */
    private static final int MIN_ITEMS_FOR_BAR = 200;

    private final Console console;
    private @Nullable ProgressBar bar;
    private String step = "";
    private long total;
    private long done;
    private long began;
    private long lastLine;

    ConsoleMonitor(Console console) {
        this.console = console;
    }

    @Override
    public synchronized void began(String name, long items) {
        step = name;
        total = items;
        done = 0;
        began = System.nanoTime();
        lastLine = began;
        if (items >= MIN_ITEMS_FOR_BAR && Terminal.isAttached()) {
            bar = new ProgressBarBuilder()
                    .setTaskName(String.format(Locale.ROOT, "%-16s", name))
                    .setInitialMax(items)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .showSpeed()
                    .build();
        } else if (items == 0) {
            console.note(name);
        }
    }

    @Override
    public synchronized void advanced(long items) {
        done = Math.min(total, done + items);
        if (bar != null) {
            bar.stepTo(done);
        } else if (total > 0 && System.nanoTime() - lastLine > BETWEEN_LINES.toNanos()) {
            lastLine = System.nanoTime();
            long perSecond = Math.max(1, done * 1_000 / millis());
            console.note("%s: %s of %s, %s a second, %s s left"
                    .formatted(
                            step,
                            Numbers.grouped(done),
                            Numbers.grouped(total),
                            Numbers.grouped(perSecond),
                            (total - done) / perSecond));
        }
    }

    @Override
    public synchronized void ended() {
        if (bar != null) {
            bar.close();
            bar = null;
        } else if (total > 0) {
            console.note("%s: %s of %s in %s s"
                    .formatted(
                            step,
                            Numbers.grouped(done),
                            Numbers.grouped(total),
                            BigDecimal.valueOf(millis() / 100, 1)));
        }
        total = 0;
    }

    @Override
    public synchronized void warn(String message) {
        console.warn(message);
    }

    private long millis() {
        return Math.max(1, (System.nanoTime() - began) / 1_000_000);
    }
}
