package org.roomplan.engine.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.IntList;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.problem.Row;
import org.roomplan.engine.propagation.Domains;
import org.roomplan.engine.simplex.DualSimplex;

/**
 * Solves the linear relaxation of a problem under its present domains. {@link SoftAscent} finds rough prices; the simplex
 * method then works on a few rows and choices, which grow until no row is broken and no other choice is attractive.
 */
public final class Relaxation {
    /** The working set begins with the choices this near to their variable's best; after a restart, so many points. */
    private static final double MARGIN_IN_TEMPERATURES = 10;

    private static final double RESTART_MARGIN = 3;
    private static final int STEPS_PER_ROUND = 1000;
    private static final int IDLE_ROUNDS = 30;
    private static final double ATTRACTION = 1e-6;
    private static final double OVERLOAD = 1e-5;
    /** A bound above {@code cutoff - 1} rounds up to the cutoff; this much more makes up for the noise. */
    private static final double CLEARANCE = 0.1;

    private final Problem problem;
    private final Domains domains;
    private final Effort effort;
    private final Prices prices;
    private final Shares shares;
    private final BrokenRows brokenRows;
    private final WorkingSet workingSet;
    private final int[] scratch;
    private @Nullable SoftAscent ascent;
    private @Nullable Cooling cooling;
    private @Nullable WorkingProgramme programme;
    private boolean basisChanged;

    /** Why {@link #solve} returned. In each case the prices are evaluated and their bound holds. */
    public enum Outcome {
        /** The shares are an optimal fractional solution. */
        SOLVED,
        /** No solution is cheaper than the cutoff. */
        CUT_OFF,
        /** The effort is used up; calling again goes on. */
        PAUSED
    }

    public Relaxation(Problem problem, Domains domains, @Nullable WarmStart start, Effort effort) {
        this.problem = problem;
        this.domains = domains;
        this.effort = effort;
        prices = new Prices(problem, domains, effort);
        shares = new Shares(problem.choices());
        brokenRows = new BrokenRows(problem, prices, effort);
        workingSet = new WorkingSet(problem, domains, prices);
        scratch = new int[problem.choices()];
        Arrays.fill(scratch, -1);
        if (start == null) {
            ascent = new SoftAscent(problem, domains, prices, brokenRows, shares, effort);
        } else {
            restorePrices(start);
            prices.evaluate();
            workingSet.seed(RESTART_MARGIN);
            restoreBasis(start);
        }
    }

    public Prices prices() {
        return prices;
    }

    public Shares shares() {
        return shares;
    }

    /** Whether the prices are past their rough beginnings. */
    public boolean isWarm() {
        return ascent == null;
    }

    /**
     * Works on the rough prices until they are done, or show that the solution is best, or the effort is used up. Leaves
     * them evaluated.
     */
    public void warmUp(int[] solution) {
        SoftAscent running = Objects.requireNonNull(ascent);
        if (cooling == null) {
            cooling = new Cooling(problem, solution);
        }
        long cutoff = problem.cost(solution);
        prices.evaluate();
        while (cooling.hasNext() && prices.wholeBound() < cutoff && !effort.isUsedUp()) {
            running.runStage(cooling.next());
            prices.evaluate();
        }
        if (!cooling.hasNext()) {
            ascent = null;
            prices.removeIf(row -> row.price == 0);
            workingSet.seed(MARGIN_IN_TEMPERATURES * cooling.coldest());
        }
    }

    /** Needs warm prices. */
    public Outcome solve(long cutoff) {
        boolean optimal = false;
        while (true) {
            prices.evaluate();
            if (prices.wholeBound() >= cutoff) {
                return Outcome.CUT_OFF;
            }
            if (!grow(optimal) && optimal) {
                return Outcome.SOLVED;
            }
            if (effort.isUsedUp()) {
                return Outcome.PAUSED;
            }
            optimal = improve(cutoff);
        }
    }

    /** Adds attractive choices and, to an optimal solution, the rows that it breaks. Returns whether there were any. */
    private boolean grow(boolean optimal) {
        int attracted = workingSet.addAttractive(ATTRACTION + 1e-13 * Math.abs(prices.bound()));
        int broken = optimal ? brokenRows.add(shares, OVERLOAD) : 0;

        if (attracted + broken > 0) {
            programme = null;
        }
        return attracted + broken > 0;
    }

    private boolean improve(long cutoff) {
        WorkingProgramme current = programme;
        if (current == null) {
            prices.removeIf(row -> row.idleRounds > IDLE_ROUNDS && row.slackIsBasic && row.price == 0);
            current = new WorkingProgramme(problem, domains, prices.rows(), workingSet, scratch, effort);
            programme = current;
        } else if (basisChanged) {
            current.loadBasis();
        }
        basisChanged = false;
        current.loadPrices();
        DualSimplex.Outcome outcome = current.simplex().improve(enough(cutoff), STEPS_PER_ROUND);
        current.store();
        current.storeShares(shares);
        return outcome == DualSimplex.Outcome.OPTIMAL;
    }

    private double enough(long cutoff) {
        return cutoff - 1 + CLEARANCE - prices.bound();
    }

    /** After {@link Outcome#SOLVED}: adds rows that no solution breaks but the shares do, and returns how many. */
    public int addCuts(boolean rounding) {
        List<Row> cuts = new CliqueCuts(problem, prices, effort).find(shares);
        if (rounding) {
            cuts.addAll(new RoundingCuts(problem, effort).find(Objects.requireNonNull(programme), shares));
        }
        for (Row cut : cuts) {
            prices.use(cut, cut);
            programme = null;
        }
        return cuts.size();
    }

    /** After {@link Outcome#SOLVED}: estimates what removing a range of choices would add to the bound. */
    public double probe(int from, int to, long cutoff, int steps) {
        return Objects.requireNonNull(programme).probe(from, to, enough(cutoff), steps);
    }

    public WarmStart save() {
        IntList basic = new IntList();
        for (int choice = 0; choice < problem.choices(); choice++) {
            if (workingSet.basic[choice]) {
                basic.add(choice);
            }
        }
        effort.spend(problem.choices() + 10L * prices.rows().size());
        return new WarmStart(
                prices.rows().stream()
                        .filter(row -> row.price > 0 || !row.slackIsBasic)
                        .toList(),
                basic.toArray());
    }

    public void restore(WarmStart start) {
        restorePrices(start);
        restoreBasis(start);
    }

    private void restorePrices(WarmStart start) {
        for (PricedRow row : prices.rows()) {
            row.price = 0;
            row.slackIsBasic = true;
        }
        int rowsBefore = prices.rows().size();
        for (int i = 0; i < start.rows.length; i++) {
            PricedRow row = prices.use(start.rows[i], start.keys[i]);
            row.price = start.prices[i];
            row.slackIsBasic = start.slackIsBasic[i];
            row.idleRounds = 0;
        }
        programme = prices.rows().size() == rowsBefore ? programme : null;
    }

    private void restoreBasis(WarmStart start) {
        Arrays.fill(workingSet.basic, false);
        for (int choice : start.basicChoices) {
            workingSet.basic[choice] = true;
            programme = workingSet.member[choice] ? programme : null;
            workingSet.member[choice] = true;
        }
        basisChanged = true;
    }
}
