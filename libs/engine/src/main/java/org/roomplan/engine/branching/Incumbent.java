package org.roomplan.engine.branching;

import org.roomplan.engine.problem.Problem;

/** The best solution of a problem so far. */
final class Incumbent {
    private final Problem problem;
    private int[] taken;
    private long cost;

    Incumbent(Problem problem, int[] taken) {
        this.problem = problem;
        this.taken = taken;
        cost = problem.cost(taken);
    }

    int[] taken() {
        return taken;
    }

    long cost() {
        return cost;
    }

    /** Keeps the choices if they are cheaper and break no rule. */
    void offer(int[] candidate) {
        long candidateCost = problem.cost(candidate);
        if (candidateCost < cost && problem.allows(candidate)) {
            taken = candidate;
            cost = candidateCost;
        }
    }
}
