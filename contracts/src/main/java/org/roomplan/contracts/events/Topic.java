package org.roomplan.contracts.events;

import java.time.Duration;

/** The Kafka topics. A partition count must never change: keys would move, and their events lose their order. */
public enum Topic {
    CHANGES("roomplan.changes", 8, Duration.ofDays(365)),
    SNAPSHOTS("roomplan.snapshots", 4, Duration.ofDays(7)),
    /** Its partition count is the most solvers that can work at once. */
    JOBS("roomplan.jobs", 32, Duration.ofDays(2)),
    RESULTS("roomplan.results", 4, Duration.ofDays(7)),
    /** Every solver reads all of it. It is kept as long as the jobs that it can stop. */
    STOPS("roomplan.stops", 1, Duration.ofDays(2)),
    PUBLICATIONS("roomplan.publications", 4, Duration.ofDays(365)),
    /** The only topic that departments write to. */
    INBOX("roomplan.inbox", 8, Duration.ofDays(7)),
    REPLIES("roomplan.replies", 8, Duration.ofDays(7)),
    DEAD_LETTERS("roomplan.dead-letters", 1, Duration.ofDays(30));

    private final String kafkaName;
    private final int partitions;
    private final Duration retention;

    Topic(String kafkaName, int partitions, Duration retention) {
        this.kafkaName = kafkaName;
        this.partitions = partitions;
        this.retention = retention;
    }

    public String kafkaName() {
        return kafkaName;
    }

    public int partitions() {
        return partitions;
    }

    public Duration retention() {
        return retention;
    }
}
