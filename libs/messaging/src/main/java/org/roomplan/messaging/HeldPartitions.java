package org.roomplan.messaging;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** The partitions of one consumer. Work on a partition that it keeps through a rebalance goes on undisturbed. */
final class HeldPartitions implements ConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(HeldPartitions.class);

    private final KafkaConsumer<String, byte[]> consumer;
    private final Map<TopicPartition, PartitionLog> logs = new HashMap<>();
    private Map<TopicPartition, OffsetAndMetadata> committed = Map.of();
    private boolean joined;
    private boolean rebalancing;

    HeldPartitions(KafkaConsumer<String, byte[]> consumer) {
        this.consumer = consumer;
    }

    Optional<Parcel> read(ConsumerRecord<String, byte[]> record) {
        return logs.computeIfAbsent(
                        new TopicPartition(record.topic(), record.partition()), unused -> new PartitionLog())
                .read(record);
    }

    void commit() {
        Map<TopicPartition, OffsetAndMetadata> safe = safeOffsets();
        if (!rebalancing && !safe.equals(committed)) {
            committed = safe;
            consumer.commitAsync(safe, (offsets, failure) -> {
                if (failure != null) {
                    committed = Map.of();
                }
            });
        }
    }

    private Map<TopicPartition, OffsetAndMetadata> safeOffsets() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        logs.forEach((partition, log) -> offsets.put(partition, new OffsetAndMetadata(log.safeOffset())));
        return offsets;
    }

    int unfinished() {
        return logs.values().stream().mapToInt(PartitionLog::unfinished).sum();
    }

    boolean hasJoined() {
        return joined;
    }

    void revokeAll() {
        logs.values().forEach(PartitionLog::revoke);
    }

    /** Every rebalance takes all partitions away; only the next assignment tells which are really gone. */
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        rebalancing = true;
        try {
            consumer.commitSync(safeOffsets(), Duration.ofSeconds(1));
        } catch (KafkaException e) {
            LOG.debug("No commit before the rebalance; some events will come twice", e);
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        logs.forEach((partition, log) -> {
            if (partitions.contains(partition)) {
                consumer.seek(partition, log.nextOffset());
            } else {
                log.revoke();
            }
        });
        logs.keySet().retainAll(partitions);
        joined = true;
        rebalancing = false;
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        revokeAll();
        logs.clear();
        joined = false;
    }
}
