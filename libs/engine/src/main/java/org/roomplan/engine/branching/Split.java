package org.roomplan.engine.branching;

import org.roomplan.engine.problem.Problem;

/**
 * A decision on one variable: its choice comes before {@code cut} in the order of cost, or it does not. Rooms of equal
 * cost, which are often interchangeable, tend to stay on one side.
 *
 * @param cheapShare the share that the relaxation gives to the choices before the cut
 */
record Split(int variable, int cut, double cheapShare) {
    /** The first choice that this side of the split removes. */
    int from(Problem problem, boolean cheapSide) {
        return cheapSide ? cut : problem.firstChoice(variable);
    }

    /** One past the last choice that this side removes. */
    int to(Problem problem, boolean cheapSide) {
        return cheapSide ? problem.endOfChoices(variable) : cut;
    }

    /** The share that this side removes. */
    double lostShare(boolean cheapSide) {
        return cheapSide ? 1 - cheapShare : cheapShare;
    }
}
