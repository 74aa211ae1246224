package org.roomplan.engine.branching;

import org.roomplan.engine.model.IntList;
import org.roomplan.engine.propagation.Domains;
import org.roomplan.engine.relaxation.Relaxation;
import org.roomplan.engine.relaxation.Shares;
import org.roomplan.engine.relaxation.WarmStart;

/** Takes the largest shares for good and solves again, until the solution is whole. A costly step is taken back. */
final class Dive {
    private static final int MOST_RETREATS = 2;
    private static final double HARMLESS_RISE = 5;
    private static final double NEARLY_WHOLE = 0.9;
    private static final int SHARES_PER_EXTRA_STEP = 40;

    private final Workspace work;
    private final Domains domains;
    private final int rootMark;
    private final WarmStart root;
    private final double rootBound;
    private WarmStart beforeStep;
    private int markBeforeStep;
    private double boundBeforeStep;
    private int[] step = {};
    private boolean cautious;
    private int retreats;

    /** Starts from a solved relaxation. */
    Dive(Workspace work) {
        this.work = work;
        domains = work.domains();
        rootMark = domains.removed();
        root = work.relaxation().save();
        beforeStep = root;
        rootBound = work.relaxation().prices().bound();
    }

    /** Returns true when it is over, with the domains and the relaxation as it found them. */
    boolean advance() {
        while (true) {
            Relaxation.Outcome outcome = work.relax();
            if (outcome == Relaxation.Outcome.PAUSED) {
                return false;
            }
            boolean solved = outcome == Relaxation.Outcome.SOLVED;
            if (work.incumbent().cost() <= Math.ceil(rootBound)) {
                break;
            }
            boolean regretted = step.length > 0 && (!solved || wasCostly()) && retreats < MOST_RETREATS;
            boolean goesOn = regretted ? retreat() : (solved && descend());
            if (!goesOn) {
                break;
            }
        }
        domains.undoTo(rootMark);
        work.relaxation().restore(root);
        return true;
    }

    private boolean wasCostly() {
        double rise = work.relaxation().prices().bound() - boundBeforeStep;
        return rise > HARMLESS_RISE + 2 * (boundBeforeStep - rootBound);
    }

    private boolean descend() {
        Shares shares = work.relaxation().shares();
        int[] fractional = shares.largestFirst(shares.fractional());
        if (fractional.length == 0) {
            return false;
        }

        beforeStep = work.relaxation().save();
        markBeforeStep = domains.removed();
        boundBeforeStep = work.relaxation().prices().bound();
        IntList taken = new IntList();
        int wanted = cautious ? 1 : 1 + fractional.length / SHARES_PER_EXTRA_STEP;
        for (int choice : fractional) {
            if (taken.size() >= wanted && (cautious || shares.of(choice) < NEARLY_WHOLE)) {
                break;
            }
            if (domains.tryTaking(choice)) {
                taken.add(choice);
            }
        }
        cautious = false;
        step = taken.toArray();
        return step.length > 0;
    }

    /** After a step of several choices tries again with one; after a step of one, goes on without that choice. */
    private boolean retreat() {
        retreats++;
        domains.undoTo(markBeforeStep);
        work.relaxation().restore(beforeStep);
        cautious = true;
        if (step.length == 1) {
            domains.remove(step[0]);
        }
        step = new int[0];
        return domains.propagate();
    }
}
