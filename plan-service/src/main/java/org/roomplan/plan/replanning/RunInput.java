package org.roomplan.plan.replanning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Snapshot;

/**
 * What a run is to solve.
 *
 * @param start rooms for the solver to begin from
 * @param origin absent if the snapshot is solved as it was frozen
 */
public record RunInput(
        String hash,
        Snapshot snapshot,
        List<Assignment> start,
        @Nullable Origin origin) {}
