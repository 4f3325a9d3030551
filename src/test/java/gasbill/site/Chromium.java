package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The Chromium and ChromeDriver on PATH, headless. Nothing is ever downloaded. */
record Chromium(ChromeDriverService service, WebDriver driver) implements AutoCloseable {
    private static final String MISSING = "The browser tests need chromium and chromedriver on PATH";

    /** Skips the test if there is no browser, or fails it under {@code -Dbrowser.required=true}. */
    static Chromium start() throws IOException {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean found = browser.isPresent() && chromedriver.isPresent();
        assertThat(found || !Boolean.getBoolean("browser.required")).as(MISSING).isTrue();
        if (!found) {
            System.err.println(MISSING + ", and were skipped.");
        }
        assumeTrue(found, MISSING);

        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--window-size=1280,900")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .withTimeout(Duration.ofMinutes(2))
                .build();
        service.start();
        try {
            WebDriver driver = new RemoteWebDriver(service.getUrl(), options, false);
            driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
            return new Chromium(service, driver);
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(dir -> Stream.of(names).map(name -> new File(dir, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }
}
