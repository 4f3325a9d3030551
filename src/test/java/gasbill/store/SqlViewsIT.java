package gasbill.store;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The views say what the CSV files say, on both databases. */
class SqlViewsIT {
    private static final List<String> MONTHS = List.of("2021-03", "2021-04", "2021-05");

    @ParameterizedTest
    @EnumSource(Db.class)
    void theViewsEqualTheCsvFiles(Db db, @TempDir Path dir) {
        Input input = Input.sample(dir.resolve("in"))
                .append("2021-05/charges.csv", "1000003,\"Łódź visit, \"\"late\"\" \\t 100%\",12.34")
                .write(
                        "2021-05/corrections.csv",
                        "account_id,month,reason,period_start,period_end,therms",
                        "1000001,2021-03,Misread,2021-02-16,2021-03-16,40");
        TestHome home = db.home(dir.resolve("home"));
        home.bill("2021-03", input, "--through", "2021-05", "--no-statements").exits(0);

        for (String month : MONTHS) {
            String where = " where billing_month = '" + month + "'";
            assertSame(
                    home.query("select * from report_invoices" + where),
                    home.out(month).rows("invoices.csv"));
            assertSame(
                    home.query("select * from report_invoice_lines" + where),
                    home.out(month).rows("invoice-lines.csv"));
            assertSame(
                    home.query("select * from report_balances" + where + " and status = 'billed'"),
                    home.out(month).rows("statements.csv"),
                    "due_date",
                    "file",
                    "sequence");
            assertSame(
                    home.query("select d.*, rate_group as \"group\" from report_decoupling d" + where),
                    home.out(month).rows("decoupling.csv"));
        }
        assertThat(
                        home.query(
                                "select code, effective, month_state from report_invoice_lines where billing_month = '2021-05' and account_id = '1000002' and line_no = 2"))
                .singleElement()
                .satisfies(row ->
                        assertThat(row.values()).map(String::valueOf).containsExactly("base", "2021-01-16", "draft"));
        assertThat(home.count("report_invoices where kind in ('credit', 'rebill') and for_month = '2021-03'"))
                .isEqualTo(2);
        home.run("verify").exits(0);
    }

    private static void assertSame(
            List<Map<String, Object>> view, List<Map<String, String>> file, String... onlyInTheFile) {
        List<String> columns = new ArrayList<>(file.get(0).keySet());
        columns.removeAll(List.of(onlyInTheFile));
        assertThat(view.stream().map(row -> cells(row, columns)))
                .containsExactlyInAnyOrderElementsOf(
                        file.stream().map(row -> cells(row, columns)).toList());
    }

    private static List<String> cells(Map<String, ?> row, List<String> columns) {
        return columns.stream()
                .map(row::get)
                .map(cell -> cell instanceof BigDecimal number ? number.toPlainString() : Objects.toString(cell, ""))
                .map(text -> text.matches("-?\\d+\\.\\d+") ? text.replaceFirst("\\.?0*$", "") : text)
                .toList();
    }
}
