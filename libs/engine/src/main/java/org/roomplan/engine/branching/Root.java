package org.roomplan.engine.branching;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.relaxation.Guide;
import org.roomplan.engine.relaxation.Relaxation;

/** The work before the tree: rough prices, the relaxation, clique cuts, a dive, and rounding cuts while they pay. */
final class Root {
    private static final double WORTH_A_RESTART = 0.3;

    private static final int MOST_CLIQUE_ROUNDS = 10;
    private static final int MOST_CUT_ROUNDS = 30;
    private static final int MOST_IDLE_CUT_ROUNDS = 3;
    private static final double USEFUL_SHARE_OF_GAP = 0.01;

    private final Workspace work;
    private final Relaxation relaxation;
    /** A piece of a reduced problem has had its clique cuts, and dives only after its other cuts. */
    private final boolean fresh;

    private @Nullable Dive dive;
    private @Nullable Guide guide;
    private long bound;
    private boolean dived;
    private int cliqueRounds;
    private int cutRounds;
    private int idleCutRounds;
    private double boundBeforeCuts = Double.NEGATIVE_INFINITY;

    /** What should come next. */
    enum Next {
        MORE,
        RESTART,
        TREE
    }

    Root(Workspace work, boolean fresh) {
        this.work = work;
        this.fresh = fresh;
        relaxation = work.relaxation();
    }

    /** No solution that beats the incumbent costs less. */
    long bound() {
        return bound;
    }

    @Nullable
    Guide guide() {
        return guide;
    }

    /** Does one step. Unless it returns MORE, the relaxation is solved. */
    Next advance() {
        if (dive != null) {
            dive = dive.advance() ? null : dive;
            return Next.MORE;
        }
        if (!relaxation.isWarm()) {
            relaxation.warmUp(work.incumbent().taken());
            bound = Math.max(bound, relaxation.prices().wholeBound());
            guide = new Guide(work.problem(), relaxation);
            return Next.MORE;
        }
        Relaxation.Outcome outcome = work.relax();
        bound = Math.max(bound, relaxation.prices().wholeBound());
        return outcome == Relaxation.Outcome.SOLVED ? afterSolving() : Next.MORE;
    }

    private Next afterSolving() {
        if (fresh && !dived) {
            if (cliqueRounds++ < MOST_CLIQUE_ROUNDS && relaxation.addCuts(false) > 0) {
                return Next.MORE;
            }
            guide = new Guide(work.problem(), relaxation);
            return startDive();
        }
        if (!work.tighten()) {
            bound = work.incumbent().cost();
            return Next.MORE;
        }
        if (isWorthARestart(work.domains().removed()
                - Arrays.stream(work.incumbent().taken())
                        .filter(choice -> !work.domains().allows(choice))
                        .count())) {
            return Next.RESTART;
        }
        if (cutsPayOff() && relaxation.addCuts(true) > 0) {
            return Next.MORE;
        }
        cutRounds = MOST_CUT_ROUNDS;
        return dived ? Next.TREE : startDive();
    }

    boolean isWorthARestart(long choicesGone) {
        return choicesGone > WORTH_A_RESTART * work.problem().choices();
    }

    private Next startDive() {
        dived = true;
        dive = new Dive(work);
        return Next.MORE;
    }

    private boolean cutsPayOff() {
        double now = relaxation.prices().bound();
        idleCutRounds =
                now - boundBeforeCuts > USEFUL_SHARE_OF_GAP * (work.incumbent().cost() - now) ? 0 : idleCutRounds + 1;
        boundBeforeCuts = now;
        return cutRounds++ < MOST_CUT_ROUNDS && idleCutRounds < MOST_IDLE_CUT_ROUNDS;
    }
}
