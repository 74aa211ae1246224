package org.roomplan.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.improvement.Change;
import org.roomplan.engine.improvement.NeighbourhoodSearch;
import org.roomplan.engine.improvement.PerfectPlanSearch;
import org.roomplan.engine.improvement.Preferences;
import org.roomplan.engine.improvement.Rounding;
import org.roomplan.engine.model.Deadline;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.Part;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.relaxation.Guide;

/** One thread's share of the heuristics on a part. */
final class Improver {
    private static final int TURNS_PER_NEIGHBOURHOOD_TURN = 8;

    private final Problem problem;
    private final Part part;
    private final NeighbourhoodSearch neighbourhoods;
    private final Optional<PerfectPlanSearch> perfect;
    private final AnnealingRounds annealing;
    private final Effort effort;
    private int turns;

    /** Takes the problem of a whole part. */
    Improver(Problem problem, SplittableRandom random, Deadline deadline) {
        this.problem = problem;
        part = problem.part();
        neighbourhoods = new NeighbourhoodSearch(part, random.split());
        perfect = PerfectPlanSearch.of(part, random.split());
        annealing = new AnnealingRounds(part, random.split());
        effort = new Effort(deadline);
    }

    /** Returns changes to the plan. Most turns go to the search for a perfect plan while the bound allows one. */
    List<Change> takeTurn(
            int[] rooms, @Nullable Guide toRound, Preferences preferences, boolean perfectIsPossible, long steps) {
        effort.allow(steps);
        int[] start = turns++ == 0 ? Rounding.repaired(part, rooms, preferences, effort) : rooms;
        if (toRound != null) {
            start = cheaper(start, Rounding.of(problem, toRound, preferences, effort));
        }
        if (perfect.isPresent() && perfectIsPossible && turns % TURNS_PER_NEIGHBOURHOOD_TURN != 0) {
            start = cheaper(start, perfect.get().advance(effort));
        }
        start = cheaper(start, annealing.takeTurn(start, preferences, effort));
        List<Change> changes = new ArrayList<>(List.of(Change.between(rooms, start)));
        changes.addAll(neighbourhoods.improve(start, preferences, effort));
        return changes;
    }

    private int[] cheaper(int[] one, int[] other) {
        return part.cost(other) < part.cost(one) ? other : one;
    }
}
