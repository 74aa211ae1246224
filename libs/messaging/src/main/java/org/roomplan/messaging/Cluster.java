package org.roomplan.messaging;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.events.Topic;

/** The Kafka cluster's topics and consumer groups. */
final class Cluster implements AutoCloseable {
    private static final int MOST_REPLICAS = 3;

    private final KafkaSettings settings;
    private @Nullable Admin admin;
    private volatile boolean topicsExist;

    Cluster(KafkaSettings settings) {
        this.settings = settings;
    }

    /** Creates the missing topics, and leaves alone those that an operator has made. */
    void ensureTopics() {
        if (topicsExist) {
            return;
        }
        Set<String> present = await(admin().listTopics().names());
        int replicas = Math.min(MOST_REPLICAS, brokers());
        List<NewTopic> missing = Arrays.stream(Topic.values())
                .filter(topic -> !present.contains(topic.kafkaName()))
                .map(topic -> describe(topic, replicas))
                .toList();
        for (Future<Void> creation : admin().createTopics(missing).values().values()) {
            try {
                await(creation);
            } catch (OutageException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
        topicsExist = true;
    }

    private static NewTopic describe(Topic topic, int replicas) {
        return new NewTopic(topic.kafkaName(), topic.partitions(), (short) replicas)
                .configs(Map.of(
                        TopicConfig.RETENTION_MS_CONFIG,
                                Long.toString(topic.retention().toMillis()),
                        TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(Math.max(1, replicas - 1))));
    }

    int brokers() {
        return await(admin().describeCluster().nodes()).size();
    }

    /** Gives up soon enough for a health check. */
    boolean answersPromptly() {
        try {
            return !await(admin().describeCluster(new DescribeClusterOptions().timeoutMs(2_000))
                            .nodes())
                    .isEmpty();
        } catch (OutageException e) {
            return false;
        }
    }

    int members(String group) {
        return await(admin().describeConsumerGroups(List.of(group)).all()).values().stream()
                .mapToInt(found -> found.members().size())
                .sum();
    }

    /** Whatever Kafka refuses, a missing right too, is for the operator to mend; the event is not at fault. */
    static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new OutageException("Kafka: " + cause.getMessage(), cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutageException("interrupted while waiting for Kafka", e);
        }
    }

    /** Made on first use, since a client cannot even be built while the broker's name does not resolve. */
    private synchronized Admin admin() {
        if (admin == null) {
            try {
                admin = Admin.create(settings.admin());
            } catch (KafkaException e) {
                throw new OutageException("Kafka: " + Failures.describe(e), e);
            }
        }
        return admin;
    }

    @Override
    public synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
