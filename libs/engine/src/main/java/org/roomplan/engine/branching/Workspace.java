package org.roomplan.engine.branching;

import org.roomplan.engine.model.Effort;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.propagation.Domains;
import org.roomplan.engine.relaxation.Relaxation;
import org.roomplan.engine.relaxation.WarmStart;

/** What the steps of one branch and bound share. */
record Workspace(Problem problem, Domains domains, Relaxation relaxation, Incumbent incumbent, Effort effort) {
    /** A workspace that shares nothing that changes with this one, with these choices allowed. */
    Workspace copyAt(boolean[] allowed, WarmStart start) {
        Effort own = effort.another();
        Domains copy = Domains.of(problem, choice -> allowed[choice], own);
        return new Workspace(
                problem,
                copy,
                new Relaxation(problem, copy, start, own),
                new Incumbent(problem, incumbent.taken()),
                own);
    }

    /** Solves the relaxation, and keeps its solution if that is whole. */
    Relaxation.Outcome relax() {
        Relaxation.Outcome outcome = relaxation.solve(incumbent.cost());
        if (outcome == Relaxation.Outcome.SOLVED && relaxation.shares().fractional().length == 0) {
            incumbent.offer(relaxation.shares().rounded(problem));
            return relaxation.prices().wholeBound() >= incumbent.cost() ? Relaxation.Outcome.CUT_OFF : outcome;
        }
        return outcome;
    }

    /** Removes the choices that the prices rule out; returns false if no better solution is left. */
    boolean tighten() {
        relaxation.prices().removeHopeless(incumbent.cost());
        return domains.propagate();
    }
}
