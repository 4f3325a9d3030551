package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;

/** A clerk's day and finance's month end, in two browsers at once. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TwoBrowsersIT {
    private Chromium first;
    private Chromium second;
    private Site site;

    @BeforeAll
    void startBrowsers() throws IOException {
        first = Chromium.start();
        second = Chromium.start();
    }

    @AfterAll
    void close() {
        Stream.of(first, second).filter(Objects::nonNull).forEach(Chromium::close);
    }

    @ParameterizedTest
    @EnumSource
    void aClerkWorksTheDayAndFinanceSignsWhatItHasSeen(Db db, @TempDir Path dir) {
        TestHome home = db.home(dir.resolve("home"));
        Input input = ReviewedMonth.flagged(dir.resolve("in"))
                .replace(ReviewedMonth.USAGE, ",6680,6734,1.043,", ",6680,6734,10.43,");
        home.bill("2021-03", input).exits(3);
        WebDriver cleo = first.driver();
        WebDriver fay = second.driver();
        try (Site open = Visitor.open(home, Staff.in(dir))) {
            site = open;
            signIn(cleo, "cleo");
            signIn(fay, "fay");

            visit(cleo, "queue?show=all&code=zero_use")
                    .findElement(By.name("note"))
                    .sendKeys("Shut", Keys.ENTER);
            cleo.findElement(By.cssSelector("[aria-label='Note on account 1000002']:focus"));
            visit(fay, "account?id=1000001").findElement(By.name("note")).sendKeys("High pressure");
            fay.findElement(By.className("approve")).click();
            fay.findElement(By.xpath("//button[.='Withdraw']"));
            home.run("rerun", "--month", "2021-03").exits(0);

            visit(fay, "close");
            visit(cleo, "issue")
                    .findElement(By.xpath("//option[.='Accounts with no cycle']"))
                    .click();
            cleo.findElement(By.id("issue")).click();
            assertThat(cleo.findElement(By.id("report")).getText()).contains("Batch 2021-03-001");
            assertThat(home.count("issued_statement where cycle <> ''")).isZero();
            fay.findElement(By.id("close")).click();
            assertThat(fay.findElement(By.id("refusal")).getText()).contains("Somebody has issued or recalled");

            cleo.findElement(By.linkText("2021-03-001")).click();
            cleo.findElement(By.cssSelector("[aria-label='Why the batch is recalled']"))
                    .sendKeys("Wrong insert", Keys.ENTER);
            assertThat(home.count("recalled_statement"))
                    .as("before the box is ticked")
                    .isZero();
            cleo.findElement(By.id("sure")).click();
            cleo.findElement(By.id("recall-batch")).click();
            assertThat(cleo.findElement(By.id("report")).getText()).contains("Recalled");
            assertThat(visit(cleo, "close").findElement(By.tagName("main")).getText())
                    .contains("Only finance may sign");
            home.run("rerun", "--month", "2021-03").exits(0);

            visit(fay, "close").findElement(By.id("close")).click();
            assertThat(fay.findElement(By.id("report")).getText()).contains("You have signed 2021-03");
            assertThat(fay.findElement(By.id("own-approvals")).getText()).contains("fay also approved 1 hold");
        }
    }

    /** The form is sent after its session has ended, as one that was left open overnight is. */
    private void signIn(WebDriver browser, String name) {
        visit(browser, "queue").findElement(By.name("username")).sendKeys(name);
        browser.manage().deleteAllCookies();
        browser.findElement(By.name("password")).sendKeys(Staff.PASSWORD, Keys.ENTER);
        assertThat(browser.findElement(By.className("user")).getText()).contains(name);
    }

    private WebDriver visit(WebDriver browser, String page) {
        browser.get(site.address() + "2021-03/" + page);
        return browser;
    }
}
