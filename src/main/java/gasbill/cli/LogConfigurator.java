package gasbill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import gasbill.home.HomeFolder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Sends every library's log to a file in the home, and none of it to the console. Logback finds this class as a service. */
public final class LogConfigurator extends ContextAwareBase implements Configurator {
    private static volatile @Nullable Path file;

    @Override
    public ExecutionStatus configure(LoggerContext logback) {
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        logback.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** Only commands that change something log, so that the others leave the home as it was. */
    static void writeTo(HomeFolder home) {
        home.create();
        LoggerContext logback = (LoggerContext) LoggerFactory.getILoggerFactory();
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(logback);
        encoder.setCharset(UTF_8);
        encoder.setPattern("%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level [%thread] %logger{20}: %msg%n");
        encoder.start();
        FileAppender<ILoggingEvent> appender = new FileAppender<>();
        appender.setContext(logback);
        appender.setFile(home.log().toString());
        appender.setEncoder(encoder);
        ch.qos.logback.classic.Logger root = logback.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        appender.start();
        root.addAppender(appender);
        root.setLevel(Level.INFO);
        file = home.log();
    }

    /** @return the log that the failure went to, if this command keeps one */
    static Optional<Path> record(Throwable failure) {
        LoggerFactory.getLogger(LogConfigurator.class).error("The command failed", failure);
        return Optional.ofNullable(file);
    }
}
