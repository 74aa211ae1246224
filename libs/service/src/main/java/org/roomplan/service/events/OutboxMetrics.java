package org.roomplan.service.events;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;

/** How far Kafka is behind the database. */
@Singleton
final class OutboxMetrics implements MeterBinder {
    private final Jdbi jdbi;

    OutboxMetrics(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("roomplan.outbox.events", () -> ask("select count(*) from outbox"))
                .description("Events not yet sent")
                .register(registry);
        Gauge.builder(
                        "roomplan.outbox.lag",
                        () -> ask("select coalesce(extract(epoch from now() - min(time)), 0) from outbox"))
                .description("Age of the oldest event not yet sent")
                .baseUnit("seconds")
                .register(registry);
    }

    private double ask(String query) {
        return jdbi.withHandle(
                handle -> handle.select(query).mapTo(Double.class).one());
    }
}
