package gasbill.job.remote;

import static java.util.Objects.requireNonNull;

import gasbill.store.Store;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.channel.QueueChannel;
import org.springframework.integration.jdbc.store.JdbcChannelMessageStore;
import org.springframework.integration.jdbc.store.channel.PostgresChannelMessageStoreQueryProvider;
import org.springframework.integration.store.MessageGroupQueue;
import org.springframework.messaging.MessageHeaders;
import org.springframework.messaging.support.GenericMessage;

/** The channel from the manager to the workers. */
final class PartitionRequests {
    private static final String CHANNEL = "partitions";
    private static final String RUN = "run";
    private static final String MANAGER = "manager";
    private static final String WORK_FOLDER = "work-folder";

    /**
     * One partition of one run.
     *
     * @param manager the holder of the run lock, as the database names it
     * @param partitioned the name of the run's folder among the home's work files
     */
    record Request(StepExecutionRequest partition, long runId, String manager, String partitioned) {}

    private final JdbcChannelMessageStore messages;
    private final QueueChannel channel;

    PartitionRequests(Store store) {
        messages = new JdbcChannelMessageStore(store.database().dataSource());
        messages.setChannelMessageStoreQueryProvider(new PostgresChannelMessageStoreQueryProvider());
        messages.setAllowedPatterns(Stream.of(
                        GenericMessage.class,
                        MessageHeaders.class,
                        HashMap.class,
                        UUID.class,
                        Long.class,
                        Number.class,
                        StepExecutionRequest.class)
                .map(Class::getName)
                .toArray(String[]::new));
        messages.afterPropertiesSet();
        channel = new QueueChannel(new MessageGroupQueue(messages, CHANNEL));
    }

    void send(Request request) {
        channel.send(new GenericMessage<>(
                request.partition(),
                Map.of(RUN, request.runId(), MANAGER, request.manager(), WORK_FOLDER, request.partitioned())));
    }

    /** Other workers pass over the request until the caller's transaction ends. A rollback puts it back. */
    Optional<Request> receive() {
        return Optional.ofNullable(channel.receive(0)).map(message -> {
            MessageHeaders headers = message.getHeaders();
            return new Request(
                    (StepExecutionRequest) message.getPayload(),
                    requireNonNull(headers.get(RUN, Long.class)),
                    requireNonNull(headers.get(MANAGER, String.class)),
                    requireNonNull(headers.get(WORK_FOLDER, String.class)));
        });
    }

    /** Returns once the workers have finished those that they hold. */
    void withdrawAll() {
        messages.removeMessageGroup(CHANNEL);
    }
}
