package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.HomeFolder;
import gasbill.store.Store;
import java.nio.file.Files;
import picocli.CommandLine.Command;

@Command(
        name = "migrate",
        description =
                "Brings the database of an earlier release up to date. Other commands do so automatically, if they can.",
        footer = "  gasbill migrate --home /srv/gasbill")
final class MigrateCommand extends Subcommand {

    @Override
    public Integer call() {
        HomeFolder home = where.home();
        if (Files.isDirectory(home.dir())) {
            LogConfigurator.writeTo(home);
        }
        try (Store store = home.openToRead().orElse(null)) {
            console()
                    .print(
                            store == null
                                    ? "Nothing has been billed in " + home + " yet, so there is nothing to upgrade."
                                    : "The database is up to date, with "
                                            + Numbers.count(store.months().all().size(), "month") + ".");
        }
        return Gasbill.DONE;
    }
}
