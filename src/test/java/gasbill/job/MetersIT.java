package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Release;
import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The meter rules that need more than one account, a stored month or the whole input. */
class MetersIT {
    private static final String USAGE =
            "account_id,meter_id,period_start,period_end,prior_read,current_read,therm_factor,dials";

    @TempDir
    Path dir;

    private Input input;
    private TestHome home;

    @BeforeEach
    void start() {
        input = Input.sample(dir.resolve("input"));
        home = Db.H2.home(dir.resolve("home"));
    }

    @Test
    void aRerunRevisesAnEstimateWhenOnlyTheWeatherHasChanged() {
        home.bill("2021-03", input, "--through", "2021-04", "--no-statements").exits(0);
        BigDecimal before = new BigDecimal(
                home.out("2021-04").rows("invoices.csv", "1000016").get(0).get("therms"));
        input.replace("weather.csv", "2021-03-20,65,40", "2021-03-20,25,0");

        home.run("rerun", "--month", "2021-04").exits(0);

        assertThat(new BigDecimal(home.out("2021-04")
                        .rows("invoices.csv", "1000016")
                        .get(0)
                        .get("therms")))
                .isGreaterThan(before);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aMeterThatAClosedMonthBilledToAnotherAccountHoldsUntilThatIsCorrected(Db db) {
        home = db.home(dir.resolve("home"));
        newTenant("2021-03-01")
                .write("2021-04/usage-new.csv", USAGE, "NEW,M865271,2021-03-01,2021-03-16,6700,6734,1.043,4");

        home.bill("2021-03", input, "--through", "2021-04", "--no-statements").exits(3);

        assertThat(home.out("2021-04").rows("exceptions.csv")).singleElement().satisfies(row -> {
            assertThat(row).containsEntry("account_id", "NEW").containsEntry("code", "shared_meter");
            assertThat(row.get("message")).contains("6700 to 6734", "account 1000001 in 2021-03", "6680 to 6734");
        });

        input.write(
                        "2021-04/corrections.csv",
                        "month,reason," + USAGE,
                        "2021-03,Sublet,1000001,M865271,2021-02-16,2021-03-01,6680,6700,1.043,4")
                .remove("2021-04/usage.csv", "1000001,")
                .replace("accounts.csv", accountRow(), accountRow().replaceFirst("(,410,[^,]*),", "$1,2021-03-01"));
        home.bill("2021-04", input, "--no-statements").exits(0);
    }

    @Test
    void checkFindsASharedMeterAndHonoursItsApproval() {
        newTenant("2021-02-16")
                .write("2021-03/usage-new.csv", USAGE, "NEW,M865271,2021-02-16,2021-03-16,6680,6734,1.043,4");
        assertThat(check().exits(3).out()).contains("Meter M865271", "1000001", "NEW");

        input.write(
                "2021-03/approvals.csv",
                "account_id,code,reason",
                "NEW,shared_meter,Split by contract",
                "1000001,shared_meter,Split by contract");

        check().exits(0);
        home.bill("2021-03", input, "--no-statements").exits(0);
        assertThat(home.out("2021-03").dir().resolve("run.json"))
                .content()
                .contains(Release.user() + " approved shared_meter: Split by contract");
    }

    @Test
    void approvedPaymentsPostAndAreNotAskedForAgain() {
        input.append(
                "2021-03/payments.csv",
                "X1,1000001,2021-03-02,1.00",
                "X1,1000002,2021-03-03,2.00",
                "X2,1000003,2021-03-02,4.00",
                "X2,1000003,2021-03-03,4.00");
        home.bill("2021-03", input, "--no-statements").exits(3);
        BigDecimal before = payments();

        input.write(
                "2021-03/approvals.csv",
                "account_id,code,reason,by",
                "1000001,payment_id_reused,One check,Ada",
                "1000002,payment_id_reused,One check,Ada",
                "1000003,repeated_payment,Paid twice,Ada");
        home.bill("2021-03", input, "--no-statements").exits(0);

        assertThat(payments().subtract(before)).isEqualByComparingTo("7.00");
        assertThat(home.out("2021-03").rows("flags.csv"))
                .extracting(row -> row.get("code"))
                .containsExactly("approved", "approved", "approved");
        home.bill("2021-04", input, "--no-statements").exits(0);
        assertThat(home.out("2021-04").rows("flags.csv"))
                .noneMatch(row -> row.get("code").equals("row_not_posted"));
        home.run("verify").exits(0);
    }

    @Test
    void anApprovalThatMatchesNothingIsAWarning() {
        input.write(
                "2021-03/approvals.csv",
                "account_id,code,reason",
                "1000001,doubtful_factor,Fine",
                "1000002,missing_usage,Fine",
                "NOBODY,shared_meter,Fine");

        assertThat(home.bill("2021-03", input, "--no-statements").exits(0).err())
                .contains(
                        "account 1000001: The approval of doubtful_factor matches nothing",
                        "no hold with that code can be approved",
                        "account NOBODY is not in accounts.csv");
    }

    @Test
    void theSiteOffersItsApprovalsAsAFile() throws IOException {
        input.replace("2021-03/usage.csv", ",6680,6734,1.043,", ",6680,6734,10.43,");
        home.bill("2021-03", input, "--no-statements").exits(3);

        try (Site site = Visitor.open(home)) {
            Visitor reviewer = new Visitor(site.address());
            assertThat(reviewer.read("/2021-03/queue")).doesNotContain("approvals.csv\"");
            reviewer.post(
                    "/2021-03/approve",
                    reviewer.form("/2021-03/account?id=1000001", "/2021-03/check", "note", "High pressure, I checked"));
            assertThat(reviewer.read("/2021-03/queue")).contains("/2021-03/approvals.csv");
            Files.writeString(input.dir().resolve("2021-03/approvals.csv"), reviewer.read("/2021-03/approvals.csv"));
        }

        home.bill("2021-03", input, "--no-statements").exits(0);
        assertThat(home.run("explain", "--month", "2021-03", "--account", "1000001")
                        .out())
                .contains("approved doubtful_factor: High pressure, I checked");
    }

    @Test
    void aMisspeltCityIsFlaggedOnTheFirstBillOnly() {
        input.replace("accounts.csv", accountRow(), accountRow().replace("Medford", "Mdfd"));

        home.bill("2021-03", input, "--through", "2021-04", "--no-statements").exits(0);

        assertThat(home.out("2021-03").rows("flags.csv", "1000001"))
                .extracting(row -> row.get("code"))
                .containsExactly("doubtful_city");
        assertThat(home.out("2021-04").rows("flags.csv", "1000001")).isEmpty();
    }

    @Test
    void aColumnThatNearlySpellsANewOneOnlyWarns() {
        input.write(
                "accounts.csv",
                input.lines("accounts.csv").stream()
                        .map(line -> line + (line.startsWith("account_id") ? ",weather_stations" : ",x"))
                        .toArray(String[]::new));

        assertThat(check().exits(0).out()).contains("looks like weather_station");
    }

    @Test
    void aGroupWhoseEveryReadIsMissedStillNeedsItsBaseline() {
        input.write("2021-03/usage.csv", USAGE).remove("decoupling-baseline.csv", "1,2021-03");

        assertThat(check().exits(2).out()).contains("Decoupling group 1 has no row for 2021-03");
    }

    private Input newTenant(String since) {
        String columns = input.lines("accounts.csv").get(0);
        return input.append(
                "accounts.csv",
                "NEW,New Tenant,1 Example St,Medford,OR,97501,410," + since + ",2021-03-16"
                        + ",".repeat(columns.split(",").length - 9));
    }

    private String accountRow() {
        return input.lines("accounts.csv").get(1);
    }

    private Result check() {
        return home.run("check", "--month", "2021-03", "--input", input.dir());
    }

    private BigDecimal payments() {
        return March.status(home).get("payments").decimalValue();
    }
}
