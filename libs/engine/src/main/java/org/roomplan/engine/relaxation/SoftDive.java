package org.roomplan.engine.relaxation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.propagation.Domains;
import org.roomplan.engine.semester.IndexedSemester;

/**
 * Dives with {@link SoftAscent} alone: it settles the blocks that are surest of their room, lets the prices adjust, and
 * repeats. On a large problem this finds a good solution long before the simplex method has solved the relaxation.
 */
public final class SoftDive {
    private static final double SHARE_PER_STEP = 0.03;
    private static final double FEWEST_PER_STEP = 0.002;
    private static final double REHEATING = 2;

    private final Problem problem;
    private final Domains domains;
    private final Relaxation relaxation;
    private final SoftAscent ascent;
    private final Effort effort;
    private final int rootMark;
    private final WarmStart root;
    private final double temperature;

    SoftDive(Problem problem, Domains domains, Relaxation relaxation, SoftAscent ascent, Effort effort) {
        this.problem = problem;
        this.domains = domains;
        this.relaxation = relaxation;
        this.ascent = ascent;
        this.effort = effort;
        rootMark = domains.removed();
        root = relaxation.save();
        temperature = REHEATING * ascent.temperature();
    }

    /** Returns true when it is over, with any solution handed on and the domains and prices as it found them. */
    public boolean advance(Consumer<int[]> solutions) {
        do {
            if (effort.isUsedUp()) {
                return false;
            }
            relaxation.prices().evaluate();
            ascent.runStageAt(temperature);
        } while (settleSurest());
        int[] taken = new int[problem.variables()];
        for (int variable = 0; variable < taken.length; variable++) {
            taken[variable] = domains.cheapest(variable);
            domains.tryTaking(taken[variable]);
        }
        solutions.accept(taken);
        domains.undoTo(rootMark);
        relaxation.restore(root);
        return true;
    }

    /** Returns false if no open block has a share in any room. */
    private boolean settleSurest() {
        Shares shares = relaxation.shares();
        int[] open = Arrays.stream(shares.support()).filter(this::isOpenRoom).toArray();
        long blocks = Arrays.stream(open).map(problem::variableOf).distinct().count();
        int wanted = (int) Math.max(
                SHARE_PER_STEP * blocks, 1 + FEWEST_PER_STEP * problem.part().blocks());
        int settled = 0;
        for (int choice : shares.largestFirst(open)) {
            if (settled < wanted && isOpenRoom(choice) && domains.tryTaking(choice)) {
                settled++;
            }
        }
        effort.spend(50L * open.length);
        return settled > 0;
    }

    private boolean isOpenRoom(int choice) {
        return problem.roomOf(choice) != IndexedSemester.NO_ROOM
                && domains.allows(choice)
                && domains.remaining(problem.variableOf(choice)) > 1;
    }
}
