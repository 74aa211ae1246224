package org.roomplan.engine.relaxation;

import java.util.Arrays;
import java.util.List;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.IntList;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.propagation.Domains;

/**
 * Finds nearly optimal prices quickly. Each variable spreads itself over its choices by {@code exp(-priced cost /
 * temperature)}, and each row in turn moves its price toward where it is just full, as in Sinkhorn scaling. The
 * temperature falls stage by stage, and with it the number of choices that matter.
 */
final class SoftAscent {
    private static final int SWEEPS = 5;
    /** Choices more than this many temperatures dearer than the best sit a stage out. */
    private static final double REACH = 6;

    private static final double OVERRELAXATION = 1.3;
    private static final double LONGEST_STEP = 1.5;
    /** A switch keeps both choices for longer, as nothing else holds the price of its links. */
    private static final double SWITCH_REACH = 30;
    /** A price moves at most so many temperatures in a stage, as the choices that sit it out cannot push back. */
    private static final double TRUST = 3.5;

    private static final double OVERLOAD_TOLERANCE = 0.02;
    private static final double SMALLEST_SHARE = 0.01;

    private final Problem problem;
    private final Domains domains;
    private final Prices prices;
    private final BrokenRows brokenRows;
    private final Shares shares;
    private final Effort effort;
    private final int[] columnOf;
    private final IntList choices = new IntList();
    private final IntList entries = new IntList();
    private final double[] totals;
    private double[] weights = new double[0];
    private int[] owners = new int[0];
    private double temperature;

    SoftAscent(Problem problem, Domains domains, Prices prices, BrokenRows brokenRows, Shares shares, Effort effort) {
        this.problem = problem;
        this.domains = domains;
        this.prices = prices;
        this.brokenRows = brokenRows;
        this.shares = shares;
        this.effort = effort;
        columnOf = new int[problem.choices()];
        totals = new double[problem.variables()];
    }

    /** Needs evaluated prices, and leaves them changed. */
    void runStage(double stageTemperature) {
        temperature = stageTemperature;
        chooseColumns();
        publishShares();
        prices.removeIf(row -> row.price == 0 && ++row.idleRounds > 1);
        brokenRows.add(shares, OVERLOAD_TOLERANCE);
        List<PricedRow> rows = prices.rows();
        int[] starts = new int[rows.size() + 1];
        entries.clear();
        for (int row = 0; row < rows.size(); row++) {
            for (int choice : rows.get(row).row.choices()) {
                if (columnOf[choice] >= 0) {
                    entries.add(columnOf[choice]);
                }
            }
            starts[row + 1] = entries.size();
            effort.spend(2L * rows.get(row).row.choices().length);
        }
        int[] columns = entries.toArray();
        double[] anchors = rows.stream().mapToDouble(row -> row.price).toArray();
        for (int sweep = 0; sweep < SWEEPS && !effort.isStopped(); sweep++) {
            for (int row = 0; row < rows.size(); row++) {
                balance(rows.get(row), anchors[row], columns, starts[row], starts[row + 1]);
            }
            sumUp();
            effort.spend(3L * columns.length + 30L * rows.size());
        }
        publishShares();
    }

    private void chooseColumns() {
        choices.clear();
        for (int variable = 0; variable < problem.variables(); variable++) {
            double dearest = prices.least(variable)
                    + (problem.blockOf(variable) == Problem.NO_BLOCK ? SWITCH_REACH : REACH) * temperature;
            for (int choice = problem.firstChoice(variable); choice < problem.endOfChoices(variable); choice++) {
                boolean inReach = prices.priced(choice) <= dearest && domains.allows(choice);
                columnOf[choice] = inReach ? choices.size() : -1;
                if (inReach) {
                    choices.add(choice);
                }
            }
        }
        weights = new double[choices.size()];
        owners = new int[choices.size()];
        for (int column = 0; column < weights.length; column++) {
            weights[column] = StrictMath.exp(-prices.reducedCost(choices.get(column)) / temperature);
            owners[column] = problem.variableOf(choices.get(column));
        }
        sumUp();
        effort.spend(2L * problem.choices() + 20L * weights.length);
    }

    private void sumUp() {
        Arrays.fill(totals, 0);
        for (int column = 0; column < weights.length; column++) {
            totals[owners[column]] += weights[column];
        }
    }

    /** One Newton step on the row's price. */
    private void balance(PricedRow row, double anchor, int[] columns, int from, int to) {
        double load = 0;
        double squares = 0;
        for (int entry = from; entry < to; entry++) {
            double share = weights[columns[entry]] / totals[owners[columns[entry]]];
            load += share;
            squares += share * share;
        }
        double step = OVERRELAXATION * (load - row.row.limit()) / (Math.max(0, load - squares) + 1e-4);
        step = Math.max(Math.max(-LONGEST_STEP, -row.price / temperature), Math.min(LONGEST_STEP, step));
        double moved = (row.price - anchor) / temperature;
        step = Math.max(-TRUST - moved, Math.min(TRUST - moved, step));
        if (step == 0) {
            return;
        }
        row.price += step * temperature;
        row.price = row.price < 1e-9 * temperature ? 0 : row.price;
        row.idleRounds = 0;
        // A Padé approximant of exp(-step) - 1; the weights are worked out afresh at each stage.
        double change = -12 * step / (12 + step * (6 + step));
        for (int entry = from; entry < to; entry++) {
            int column = columns[entry];
            double added = weights[column] * change;
            weights[column] += added;
            totals[owners[column]] += added;
        }
    }

    private void publishShares() {
        shares.clear();
        for (int column = 0; column < weights.length; column++) {
            double share = weights[column] / totals[owners[column]];
            if (share > SMALLEST_SHARE) {
                shares.set(choices.get(column), share);
            }
        }
    }
}
