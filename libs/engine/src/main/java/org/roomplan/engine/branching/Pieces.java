package org.roomplan.engine.branching;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.problem.Reduction;
import org.roomplan.engine.relaxation.WarmStart;

/** The independent pieces of a reduced problem, each with a branch and bound of its own. Their bounds add up. */
final class Pieces {
    private final Reduction reduction;
    private final List<BranchAndBound> searches = new ArrayList<>();
    private final int[] base;
    private final long settledCost;
    private int turn;

    /** Keeps the incumbent's choices and those left in the domains, which every better solution takes its own from. */
    Pieces(Workspace work) {
        boolean[] kept = work.domains().copyOfAllowed();
        for (int choice : work.incumbent().taken()) {
            kept[choice] = true;
        }
        reduction = new Reduction(work.problem(), kept);
        base = work.incumbent().taken();
        List<WarmStart> starts = work.relaxation().save().forPieces(reduction);
        long settled = work.incumbent().cost();
        for (int piece = 0; piece < starts.size(); piece++) {
            int[] share = Objects.requireNonNull(reduction.project(base, piece));
            searches.add(new BranchAndBound(reduction.pieces().get(piece), share, starts.get(piece), work.effort()));
            settled -= searches.get(piece).cost();
        }
        settledCost = settled;
        work.effort().spend(20L * kept.length);
    }

    long bound() {
        return settledCost + searches.stream().mapToLong(BranchAndBound::bound).sum();
    }

    long cost() {
        return settledCost + searches.stream().mapToLong(BranchAndBound::cost).sum();
    }

    int[] best() {
        int[] taken = base.clone();
        for (int piece = 0; piece < searches.size(); piece++) {
            reduction.embed(searches.get(piece).best(), piece, taken);
        }
        return taken;
    }

    void offer(int[] taken) {
        for (int piece = 0; piece < searches.size(); piece++) {
            int[] share = reduction.project(taken, piece);
            if (share != null) {
                searches.get(piece).offer(share);
            }
        }
    }

    List<Runnable> lend(int count, long steps) {
        List<Runnable> tasks = new ArrayList<>();
        for (int piece = 0; piece < searches.size() && tasks.size() < count; piece++) {
            tasks.addAll(searches.get(piece).lend(count - tasks.size(), steps));
        }
        return tasks;
    }

    void takeBack() {
        searches.forEach(BranchAndBound::takeBack);
    }

    /** Each call begins with another piece, so that a hard one does not starve the rest. */
    void advance(Effort effort) {
        for (int visited = 0; visited < searches.size() && !effort.isUsedUp(); visited++) {
            searches.get(turn).advance();
            turn = (turn + 1) % searches.size();
        }
    }
}
