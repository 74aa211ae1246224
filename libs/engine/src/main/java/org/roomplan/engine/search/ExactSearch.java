package org.roomplan.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.branching.BranchAndBound;
import org.roomplan.engine.improvement.Change;
import org.roomplan.engine.improvement.Preferences;
import org.roomplan.engine.model.Deadline;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.Part;
import org.roomplan.engine.problem.Formulation;
import org.roomplan.engine.relaxation.Guide;

/** Branch and bound on a part, with heuristics beside it. The two exchange plans between turns. */
final class ExactSearch implements PartSearch {
    private static final long FEWEST_STEPS_PER_TURN = 30_000_000;
    private static final long MOST_STEPS_PER_TURN = 120_000_000;
    private static final long TURNS_IN_EFFORT_SO_FAR = 20;

    private final int[] blocks;
    private final Part part;
    private final Formulation formulation;
    private final BranchAndBound proof;
    private final Effort proofEffort;
    private final Deadline deadline;
    private final SplittableRandom random;
    private final long simplestBound;
    private final TurnTaking turnTaking = new TurnTaking();
    private final Lane[] lanes;
    private final int spareLanes;
    private int[] rooms;
    private long cost;
    private long bound;
    private long steps;
    private boolean proving;
    private boolean improving;
    private @Nullable Guide guide;
    private @Nullable Preferences preferences;
    private @Nullable Guide rounded;

    /** What one task of a turn works with, and what it found. */
    private static final class Lane {
        private @Nullable Improver improver;
        private List<Change> changes = List.of();
    }

    /** A turn always fills its lanes. It takes spare ones only for the tree, which needs no more work in all for it. */
    ExactSearch(
            Part part, PartResult first, int laneCount, int spareLanes, SplittableRandom random, Deadline deadline) {
        this.deadline = deadline.branch();
        this.random = random;
        this.spareLanes = spareLanes;
        blocks = first.blocks;
        rooms = first.rooms;
        cost = first.cost;
        this.part = part;
        formulation = Formulation.ofWhole(part);
        proofEffort = new Effort(deadline);
        proof = new BranchAndBound(formulation.problem(), formulation.choicesOf(rooms), proofEffort);
        simplestBound = proof.bound();
        bound = Math.max(first.bound, simplestBound);
        lanes = Stream.generate(Lane::new).limit(laneCount).toArray(Lane[]::new);
    }

    @Override
    public List<Runnable> beginTurn() {
        List<Runnable> tasks = new ArrayList<>();
        int proofLanes = turnTaking.lanesForProof(lanes.length, bound > simplestBound);
        // Turns grow, so that lanes wait less for each other once quick answers are out of the question.
        steps = Math.min(
                MOST_STEPS_PER_TURN, Math.max(FEWEST_STEPS_PER_TURN, proofEffort.spent() / TURNS_IN_EFFORT_SO_FAR));
        proving = proofLanes > 0;
        if (proving) {
            proofEffort.allow(steps);
            tasks.add(this::prove);
            tasks.addAll(proof.lend(proofLanes - 1 + spareLanes, steps));
        }
        // Most small parts are proven in their first turn, and need no help.
        int width = proofEffort.spent() == 0 && proving ? 1 : lanes.length;
        improving = tasks.size() < width;
        while (tasks.size() < width) {
            tasks.add(improvement(lanes[lanes.length - 1 - tasks.size()]));
        }
        return tasks;
    }

    private void prove() {
        proof.advance();
        if (proof.isProven()) {
            deadline.reachNow();
        }
    }

    private Runnable improvement(Lane lane) {
        Guide latest = proof.guide();
        if (preferences == null || latest != guide) {
            guide = latest;
            preferences = Preferences.of(formulation.problem(), latest);
        }
        Preferences current = preferences;
        Guide toRound = latest == rounded ? null : latest;
        rounded = latest;
        SplittableRandom own = random.split();
        return () -> {
            if (lane.improver == null) {
                lane.improver = new Improver(formulation.problem(), own, deadline);
            }
            lane.changes = lane.improver.takeTurn(rooms, toRound, current, bound == simplestBound, steps);
        };
    }

    @Override
    public PartResult endTurn() {
        long gap = cost - bound;
        List<Change> changes = new ArrayList<>();
        for (Lane lane : lanes) {
            changes.addAll(lane.changes);
            lane.changes = List.of();
        }
        // A proof cuts the other lanes short, so what they found by then would differ from run to run.
        boolean cutShort = proof.isProven();
        if (!cutShort) {
            proof.takeBack();
        }
        if (improving && !cutShort) {
            adopt(Change.applyAll(part, rooms, changes));
            turnTaking.recordImprovement(gap - (cost - bound));
            gap = cost - bound;
            if (cost < proof.cost() + formulation.constant()) {
                proof.offer(formulation.choicesOf(rooms));
            }
        }
        adopt(formulation.roomsOf(proof.best(), rooms));
        bound = Math.max(bound, proof.bound() + formulation.constant());
        if (proving) {
            turnTaking.recordProof(gap - (cost - bound));
        }
        return new PartResult(blocks, rooms, cost, bound);
    }

    private void adopt(int[] candidate) {
        long candidateCost = part.cost(candidate);
        if (candidateCost < cost) {
            rooms = candidate;
            cost = candidateCost;
        }
    }
}
