package gasbill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.value.Lists;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.job.step.DatabaseFailures;
import gasbill.job.step.StopRequest;
import gasbill.service.run.RunMarker;
import gasbill.service.status.ShellQuoting;
import gasbill.store.connection.DatabaseUnfit;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The root command, and the one place that turns an outcome into an exit code. */
@Command(
        name = "gasbill",
        description =
                "Bills a gas utility's month. It reads usage, and writes invoices, ledger entries and statements.",
        mixinStandardHelpOptions = true,
        versionProvider = Gasbill.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  gasbill demo",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:The command finished.",
            "1:The command failed. Running it again resumes it.",
            "2:The command was refused, and nothing was changed.",
            "3:The command finished, but some accounts are held as exceptions."
        })
public final class Gasbill {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int REFUSED = 2;
    static final int HELD = 3;

    /** In the order that the help lists them. */
    private static final List<Class<?>> COMMANDS = List.of(
            CompletionCommand.class,
            DemoCommand.class,
            InitCommand.class,
            TariffsCommand.class,
            GenerateCommand.class,
            CheckCommand.class,
            RunCommand.class,
            RerunCommand.class,
            StatusCommand.class,
            ReviewCommand.class,
            IssueCommand.class,
            SendCommand.class,
            BounceCommand.class,
            DrawCommand.class,
            NoticesCommand.class,
            RecallCommand.class,
            ExplainCommand.class,
            VerifyCommand.class,
            CloseCommand.class,
            ReprintCommand.class,
            WorkerCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MigrateCommand.class,
            QuoteCommand.class,
            SimulateCommand.class,
            CompareCommand.class,
            DecouplingCommand.class,
            GasCostCommand.class,
            ReportCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gasbill " + Release.version()};
        }
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
        CommandLine line = commandLine(args);
        if (args.length == 0) {
            line.usage(line.getErr());
            System.exit(REFUSED);
        }
        int exitCode = line.execute(args);
        System.exit(lostOutputToFullDisk(line) ? FAILED : exitCode);
    }

    /** Java hides why standard output failed, so one more write asks. A reader that has stopped reading is no fault. */
    private static boolean lostOutputToFullDisk(CommandLine line) {
        try {
            if (System.out.checkError()) {
                new FileOutputStream(FileDescriptor.out).write('\n');
            }
        } catch (IOException e) {
            if (DatabaseFailures.isFullDisk(e)) {
                new Console(line).error("What the command printed was cut short. " + DatabaseFailures.describe(e));
                return true;
            }
        }
        return false;
    }

    /** Tests use this with their own writers. */
    public static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Gasbill());
        commandsFor(args).forEach(line::addSubcommand);
        line.registerConverter(YearMonth.class, Converters::month)
                .registerConverter(LocalDate.class, Converters::date)
                .setExpandAtFiles(false)
                .setDefaultValueProvider(new EnvironmentDefaults(System.getenv()))
                .setExecutionStrategy(Gasbill::execute)
                .setParameterExceptionHandler(UsageErrors::report)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command));
        return line.setOut(new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true));
    }

    /** Picocli takes a quarter of a second to read every command's options, so a known command is given alone. */
    private static List<Class<?>> commandsFor(String[] args) {
        List<Class<?>> named = Lists.filter(
                COMMANDS,
                command -> args.length > 0
                        && command != CompletionCommand.class
                        && command.getAnnotation(Command.class).name().equals(args[0]));
        return named.isEmpty() ? COMMANDS : named;
    }

    /** Picocli hands only exceptions to its handler, so an error such as running out of memory is caught here. */
    private static int execute(CommandLine.ParseResult parsed) {
        try {
            List<CommandLine> commands = parsed.asCommandLineList();
            if (commands.get(commands.size() - 1).getCommand() instanceof Subcommand command
                    && command.reportsKilledRun()) {
                RunMarker.reportKilledRun(command.where::home);
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (Error failure) {
            return failed(failure, parsed.commandSpec().commandLine());
        }
    }

    private static int failed(Throwable failure, CommandLine command) {
        Console console = new Console(command);
        if (failure instanceof Refusal refusal && !DatabaseFailures.isFullDisk(failure)) {
            console.error(String.valueOf(refusal.getMessage()));
            refusal.faults().forEach(fault -> console.note("  " + fault));
            return REFUSED;
        }
        console.error(DatabaseFailures.describe(failure));
        if (failure instanceof DatabaseUnfit) {
            return REFUSED;
        }
        if (DatabaseFailures.isDamagedFile(failure) && command.getCommand() instanceof Subcommand ran) {
            Path backup = ran.where.home().lastCloseBackup();
            console.note("Restore your latest backup, and then run the months since: "
                    + ran.where.command("restore "
                            + (Files.exists(backup) ? ShellQuoting.quoted(backup.toString()) : "FILE") + " --replace"));
            LogConfigurator.record(failure);
            return FAILED;
        }
        console.note("What was finished is kept. Run the same command again"
                + (failure instanceof StopRequest.Stopped ? "." : " once the cause is fixed."));
        LogConfigurator.record(failure).ifPresent(log -> console.note("Details are in " + log));
        return FAILED;
    }
}
