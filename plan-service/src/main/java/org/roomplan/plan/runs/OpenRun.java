package org.roomplan.plan.runs;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run that has not ended, as its steps need to know it. */
public record OpenRun(
        UUID id,
        String semester,
        String snapshot,
        RunState state,
        long timeLimitMillis,
        @Nullable Instant startedAt,
        Instant deadline,
        @Nullable Instant stoppedAt,
        @Nullable UUID split,
        int solvers,
        @Nullable Long bound) {
    boolean awaitsBuildingsOf(UUID attempt) {
        return state == RunState.BUILDINGS && attempt.equals(split);
    }

    long provenBound() {
        return bound == null ? 0 : bound;
    }

    long elapsedMillis() {
        return startedAt == null
                ? 0
                : Math.max(0, Duration.between(startedAt, Instant.now()).toMillis());
    }
}
