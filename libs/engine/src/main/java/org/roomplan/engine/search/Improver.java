package org.roomplan.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.roomplan.engine.improvement.Change;
import org.roomplan.engine.improvement.NeighbourhoodSearch;
import org.roomplan.engine.improvement.PerfectPlanSearch;
import org.roomplan.engine.improvement.Preferences;
import org.roomplan.engine.model.Deadline;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.Part;

/** One thread's share of the heuristics on a part. */
final class Improver {
    private final NeighbourhoodSearch neighbourhoods;
    private final Optional<PerfectPlanSearch> perfect;
    private final Effort effort;
    private int turns;

    Improver(Part part, SplittableRandom random, Deadline deadline) {
        neighbourhoods = new NeighbourhoodSearch(part, random.split());
        perfect = PerfectPlanSearch.of(part, random.split());
        effort = new Effort(deadline);
    }

    /** Returns changes to the plan. Most turns go to the search for a perfect plan while the bound allows one. */
    List<Change> takeTurn(int[] rooms, Preferences preferences, boolean perfectIsPossible, long steps) {
        effort.allow(steps);
        if (perfect.isPresent() && perfectIsPossible && ++turns % 4 != 0) {
            return List.of(Change.between(rooms, perfect.get().advance(effort)));
        }
        return neighbourhoods.improve(rooms, preferences, effort);
    }
}
