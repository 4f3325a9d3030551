package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Release;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;

/** A reviewer's afternoon in a real browser. Closing comes last, since it cannot be undone. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BrowserIT {
    private Chromium chromium;
    private WebDriver browser;
    private TestHome home;
    private Site site;

    @BeforeAll
    void billAndOpen(@TempDir Path dir) throws IOException {
        chromium = Chromium.start();
        browser = chromium.driver();
        home = Db.H2.home(dir.resolve("home"));
        home.bill("2021-03", ReviewedMonth.flagged(dir.resolve("in"))).exits(0);
        site = Visitor.open(home, Users.NONE);
    }

    @AfterAll
    void close() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
        Optional.ofNullable(site).ifPresent(Site::close);
    }

    @Test
    @Order(1)
    void findsAnAccountAndOpensItsStatement() {
        visit("");
        browser.findElement(By.name("q")).sendKeys("larkspur maya", Keys.ENTER);
        browser.findElement(By.partialLinkText("Maya Thornbury")).click();

        // From 6680 to 6734 on the meter, at 1.043 therms each.
        assertThat(browser.findElement(By.className("invoice")).getText()).contains("56.322 therms");
        String statement = browser.findElement(By.id("statement")).getDomAttribute("href");
        assertThat(browser.findElement(By.tagName("iframe")).getDomAttribute("src"))
                .startsWith(statement);
        browser.findElement(By.id("statement")).click();
        Await.until("the statement", () -> browser.getCurrentUrl().endsWith(statement));
        assertThat(script("return document.contentType")).isEqualTo("application/pdf");
    }

    @Test
    @Order(2)
    void clearsFlagsByKeyboardAlone() {
        visit("2021-03/queue?code=zero_use");
        browser.findElement(By.name("note")).sendKeys("Shut for the month", Keys.ENTER);
        browser.findElement(By.cssSelector("[aria-label='Note on account 1000002']:focus"));
        browser.switchTo().activeElement().sendKeys("Away", Keys.ENTER);

        assertThat(browser.findElement(By.className("empty")).getText()).contains("Nothing here is left to check");
        assertThat(home.count("review_mark where account_id = '2000001' and note = 'Shut for the month'"))
                .isOne();
        assertThat(home.count("review_mark where account_id = '1000002' and note = 'Away'"))
                .isOne();
    }

    @Test
    @Order(3)
    void noPageIsWiderThanAPhone() {
        browser.manage().window().setSize(new Dimension(390, 800));
        for (String page : List.of(
                "",
                "/queue?show=all",
                "/sample",
                "/accounts",
                "/account?id=3000008",
                "/issue",
                "/receivables",
                "/decoupling",
                "/journal",
                "/tariffs",
                "/runs",
                "/downloads",
                "/close")) {
            visit("2021-03" + page);

            assertThat(script("return document.documentElement.scrollWidth <= innerWidth && innerWidth <= 500"))
                    .as(page)
                    .isEqualTo(true);
        }
    }

    @Test
    @Order(4)
    void closesTheMonth() {
        visit("");
        browser.findElement(By.linkText("Close month")).click();
        browser.findElement(By.id("close")).click();

        assertThat(browser.findElement(By.cssSelector("#state.good")).getText()).isEqualTo("Closed");
        assertThat(home.query("select closed_by from billing_month").get(0)).containsValue(Release.user());
    }

    private void visit(String path) {
        browser.get(site.address() + path);
    }

    private Object script(String script) {
        return ((JavascriptExecutor) browser).executeScript(script);
    }
}
