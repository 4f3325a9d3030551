package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.Size;

/** April has a switching charge, a pool and an annual minimum, so that one account's edit reaches others' bills. */
class RerunPropertiesIT {
    private static final String MARCH = "2021-03";
    private static final String APRIL = "2021-04";
    private static final String USAGE = "2021-04/usage.csv";

    /** Each is made to the sample as shipped, so one that the next round leaves out is undone. */
    enum Edit {
        A_READ_CHANGES(input -> input.replace(USAGE, "6734,6791", "6734,6799")),
        A_READ_IS_GARBLED(input -> input.replace(USAGE, "3474,3539", "3474,lots")),
        A_POOL_MEMBER_HAS_NO_READ(input -> input.remove(USAGE, "3000004,")),
        A_NOMINATION_CHANGES(input ->
                input.replace("2021-04/daily.csv", "3000002,2021-04-01,164,166", "3000002,2021-04-01,164,900")),
        A_MEMBER_LEAVES_ITS_POOL(input -> input.replace("accounts.csv", "2014-11-01,,,,POOL-1", "2014-11-01,,,,")),
        AN_ACCOUNT_GOES(input -> input.remove("accounts.csv", "1000008,")),
        A_NAME_CHANGES(input -> input.replace("accounts.csv", "Marcus Bell", "Marcus Bell-Reyes")),
        A_RIDER_RATE_CHANGES(
                input -> input.replace("rider-rates.csv", "461,420,2021-04-01,0.25620", "461,420,2021-04-01,0.26620")),
        A_PAYMENT_GOES(input -> input.remove("2021-04/payments.csv", "P50134,")),
        A_STRANGER_PAYS(input -> input.append("2021-04/payments.csv", "P1,9999999,2021-04-09,10.00")),
        A_CHARGE_COMES(input -> input.append("2021-04/charges.csv", "2000001,Reconnection,30.00")),
        A_SWITCH_IS_CALLED_OFF(input -> input.remove("schedule-changes.csv", "3000002,")),
        MARCH_IS_CORRECTED(input -> input.write(
                "2021-04/corrections.csv",
                "account_id,month,reason,meter_id,period_start,period_end,therms",
                "3000001,2021-03,Misread,T79993,2021-03-01,2021-04-01,5302"));

        private final Consumer<Input> change;

        Edit(Consumer<Input> change) {
            this.change = change;
        }
    }

    @Property(tries = 3, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void anySequenceOfEditsAndRerunsEndsAsOneCleanRunOnTheFinalInput(
            @ForAll @Size(min = 2, max = 4) List<@Size(min = 2, max = 7) Set<Edit>> rounds) {
        Path dir = Folders.temporary();
        try {
            List<TestHome> homes = Stream.of(Db.values())
                    .map(db -> afterMarch(db.home(dir.resolve(db.name()))))
                    .toList();
            Input input = null;
            for (Set<Edit> edits : rounds) {
                Folders.delete(dir.resolve("input"));
                input = Input.sample(dir.resolve("input"));
                for (Edit edit : edits) {
                    edit.change.accept(input);
                }
                for (TestHome home : homes) {
                    Result rerun = home.bill(APRIL, input);
                    assertThat(rerun.exitCode()).as(rerun.err()).isIn(0, 3);
                }
            }
            TestHome clean = afterMarch(Db.H2.home(dir.resolve("clean")));
            clean.bill(APRIL, input);
            homes.forEach(home -> home.out(APRIL).assertSameAs(clean.out(APRIL)));
        } finally {
            Folders.delete(dir);
        }
    }

    private static TestHome afterMarch(TestHome home) {
        home.bill(MARCH, new Input(Path.of("sample-data")), "--no-statements").exits(0);
        return home;
    }
}
