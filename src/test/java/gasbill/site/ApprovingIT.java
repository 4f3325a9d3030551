package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.home.Release;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Account A has two meters, each read at ten times the usual therm factor. */
class ApprovingIT {
    private static final String ACCOUNT = "/2021-03/account?id=A";
    private static final String CHECK = "/2021-03/check";
    private static final String APPROVE = "/2021-03/approve";
    private static final String WITHDRAW = "/2021-03/withdraw";
    private static final String FILE = "/2021-03/approvals.csv";

    @TempDir
    Path dir;

    private DailyOffice office;
    private Site site;
    private Visitor clerk;

    @AfterEach
    void close() {
        site.close();
    }

    @ParameterizedTest
    @EnumSource
    void onlyAnApprovalBillsAndItIsForOneHold(Db db) {
        open(db);
        clerk.submit(ACCOUNT, CHECK, "note", "MISREAD. Do not bill");
        assertThat(clerk.read(FILE).lines()).hasSize(1);
        approve("High pressure");
        assertThat(clerk.read(FILE))
                .contains("A,doubtful_factor,High pressure", ",M2")
                .doesNotContain("MISREAD");
        office.bill().exits(3);
        assertThat(holds()).singleElement().asString().startsWith("Meter M1 ");

        clerk.submit(ACCOUNT, "/2021-03/reopen");
        approve("High pressure");
        office.bill().exits(0);
        assertThat(office.run("explain", "--account", "A").out()).contains("approved doubtful_factor: High pressure");
        assertThat(clerk.read("/2021-03/close")).contains(Release.user() + " also approved 2 holds");
        assertThat(office.run("close").exits(0).err()).contains("also approved 2 holds");
    }

    @Test
    void anApprovalCanBeWithdrawnUntilItsStatementIsIssued() {
        open(Db.H2);
        approve("Checked");
        approve("Checked");
        office.bill().exits(0);
        assertThat(clerk.outcomeOf(WITHDRAW, clerk.form(ACCOUNT, WITHDRAW))).contains("The approval is withdrawn");
        assertThat(office.run("issue", "--include-flagged").exits(0).out()).contains("withdrawn approval");
        assertThat(office.manifest(1)).noneMatch(row -> row.startsWith("A "));
        office.bill().exits(3);
        assertThat(holds()).hasSize(1);

        approve("Checked again");
        office.bill().exits(0);
        office.run("issue", "--include-flagged").exits(0);
        assertThat(clerk.outcomeOf(WITHDRAW, clerk.form(ACCOUNT, WITHDRAW))).contains("Recall it first");
    }

    @Test
    void anApprovalLapsesWithItsFiguresAndItsNoteStaysAsHistory() {
        open(Db.H2);
        approve("Checked on site");
        office.input().replace(DailyOffice.USAGE, "M1,100,103,10.4", "M1,100,103,20.8");
        office.bill().exits(3);

        assertThat(holds()).hasSize(2);
        assertThat(clerk.read("/2021-03/queue")).contains("Before a rerun changed this", "Checked on site");
    }

    @Test
    void theFileHasTheApprovalsOfWaitingAccountsAndAClosedMonthOffersNone() {
        open(Db.H2);
        office.input().write("2021-03/approvals.csv", "account_id,code,reason,by", "C,shared_meter,Two flats,Ada");
        office.bill("--as-of", "2021-03-05").exits(3);
        assertThat(clerk.read(FILE)).contains("C,shared_meter,Two flats,Ada");

        office.bill().exits(3);
        Map<String, String> late = clerk.form(ACCOUNT, CHECK, "note", "Too late");
        office.billApril();
        assertThat(clerk.read(ACCOUNT)).doesNotContain("Approve and bill");
        assertThat(clerk.post(APPROVE, late).body()).contains("is closed, so no hold", "value=\"Too late\"");
    }

    @Test
    void theDownloadedFileApprovesNoMoreThanTheSiteDid() throws IOException {
        open(Db.H2);
        office.payments(
                "2021-03/payments.csv",
                "P1,C,2021-03-02,10.00,,",
                "P1,C,2021-03-03,11.00,,",
                "P2,C,2021-03-02,20.00,,",
                "P2,C,2021-03-03,21.00,,");
        office.bill().exits(3);
        clerk.post(APPROVE, clerk.form("/2021-03/account?id=C", CHECK, "note", "Two checks"));
        Files.writeString(office.input().dir().resolve("2021-03/approvals.csv"), clerk.read(FILE));
        office.bill().exits(3);

        assertThat(office.entries("2021-03")).containsExactly("P1 -10.00");

        // Each row has a hold of its own.
        for (int holds = 3; holds > 0; holds--) {
            clerk.post(APPROVE, clerk.form("/2021-03/account?id=C", CHECK, "note", "Another check"));
        }
        office.bill().exits(3);
        assertThat(office.entries("2021-03"))
                .containsExactlyInAnyOrder("P1 -10.00", "P1 -11.00", "P2 -20.00", "P2 -21.00");
    }

    @Test
    void anApprovalIsUsedBeforeItsMonthClosesAndMayBeForACorrection() {
        open(Db.H2);
        assertThat(clerk.read("/2021-03/accounts?q=m2")).contains("Ada Example");
        approve("Checked");
        approve("Checked");
        assertThat(office.run("close", "--allow-held").exits(2).err()).contains("an approval");
        office.bill().exits(0);
        office.input()
                .write(
                        "2021-04/corrections.csv",
                        "account_id,month,reason,meter_id,period_start,period_end,prior_read,current_read,therm_factor",
                        "B,2021-03,Misread,M9,2021-02-01,2021-03-02,0,5,10.4");
        office.billApril().exits(3);
        clerk.post("/2021-04/approve", clerk.form("/2021-04/account?id=B", "/2021-04/check", "note", "High pressure"));

        office.billApril();
        assertThat(office.home().out("2021-04").rows("invoices.csv", "B"))
                .extracting(row -> row.get("kind"))
                .contains("rebill");
    }

    @Test
    void anApprovalThatComesAfterAnotherNoteIsRefusedAndDoesNotDelayTheClose() {
        open(Db.H2);
        Map<String, String> stale = clerk.form(ACCOUNT, CHECK, "note", "High pressure");
        clerk.submit(ACCOUNT, CHECK, "note", "MISREAD. Do not bill");

        assertThat(clerk.post(APPROVE, stale).statusCode()).isEqualTo(409);
        office.run("close", "--allow-held").exits(0);
    }

    private void open(Db db) {
        office = DailyOffice.in(dir, db);
        office.input()
                .write(
                        DailyOffice.USAGE,
                        "account_id,period_start,period_end,therms,meter_id,prior_read,current_read,therm_factor",
                        "A,2021-02-01,2021-03-02,,M1,100,103,10.4",
                        "A,2021-02-01,2021-03-02,,M2,200,202,10.4",
                        "B,2021-02-01,2021-03-02,50,,,,",
                        "C,2021-02-15,2021-03-16,50,,,,",
                        "D,2021-02-15,2021-03-16,50,,,,");
        office.bill().exits(3);
        site = Visitor.open(office.home());
        clerk = new Visitor(site.address());
    }

    /** The first hold that has no mark. */
    private void approve(String note) {
        assertThat(clerk.post(APPROVE, clerk.form(ACCOUNT, CHECK, "note", note)).statusCode())
                .isEqualTo(303);
    }

    private List<String> holds() {
        return Lists.map(office.home().out("2021-03").rows("exceptions.csv"), row -> row.get("message"));
    }
}
