package org.roomplan.plan.runs;

import java.time.Instant;
import java.util.UUID;
import org.roomplan.plan.replanning.RunInput;

/**
 * A run to begin.
 *
 * @param semesterRevision the last of intake's changes that the snapshot holds
 */
public record RunRequest(UUID run, Instant requestedAt, long timeLimitMillis, long semesterRevision, RunInput input) {
    String semester() {
        return input.snapshot().semester().id();
    }
}
