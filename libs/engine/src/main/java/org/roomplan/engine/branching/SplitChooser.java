package org.roomplan.engine.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.relaxation.Shares;

/** Picks the split that raises the bound most on both sides, by trial until experience will do (reliability branching). */
final class SplitChooser {
    private static final int RELIABLE = 1;
    private static final int MOST_TRIALS = 30;
    private static final int TRIALS_WITHOUT_GAIN = 8;
    private static final int STEPS_PER_TRIAL = 15;
    private static final double LEAST_GAIN = 1e-3;

    private final Workspace work;
    private final Problem problem;
    // Two entries per variable, one for each side.
    private final double[] gains;
    private final int[] samples;
    private double allGains = 1;
    private int allSamples = 1;

    SplitChooser(Workspace work) {
        this.work = work;
        problem = work.problem();
        gains = new double[2 * problem.variables()];
        samples = new int[2 * problem.variables()];
    }

    /** Needs a solved relaxation. Returns null only if every variable is settled. */
    @Nullable
    Split choose() {
        List<Split> candidates = candidates();
        if (candidates.isEmpty()) {
            return anySplit();
        }
        candidates.sort(Comparator.comparingDouble(split -> -score(expected(split, true), expected(split, false))));
        work.effort().spend(200L * candidates.size());
        Split best = candidates.get(0);
        double bestScore = 0;
        int trials = 0;
        int sinceBest = 0;
        for (Split split : candidates) {
            boolean known = Math.min(samples[slot(split, true)], samples[slot(split, false)]) >= RELIABLE;
            double score = known
                    ? score(expected(split, true), expected(split, false))
                    : score(trial(split, true), trial(split, false));
            sinceBest++;
            if (score > bestScore) {
                bestScore = score;
                best = split;
                sinceBest = 0;
            }
            if ((!known && ++trials == MOST_TRIALS)
                    || sinceBest == TRIALS_WITHOUT_GAIN
                    || work.effort().isStopped()) {
                break;
            }
        }
        return best;
    }

    /** For each fractional variable, the cut that parts its shares most evenly. */
    private List<Split> candidates() {
        Shares shares = work.relaxation().shares();
        List<Split> splits = new ArrayList<>();
        int[] fractional = shares.fractional();
        double before = 0;
        for (int i = 0; i + 1 < fractional.length; i++) {
            int variable = problem.variableOf(fractional[i]);
            if (variable != problem.variableOf(fractional[i + 1])) {
                before = 0;
                continue;
            }
            before += shares.of(fractional[i]);
            Split split = new Split(variable, widestStep(fractional[i], fractional[i + 1]), before);
            int last = splits.size() - 1;
            if (last < 0 || splits.get(last).variable() != variable) {
                splits.add(split);
            } else if (promise(split) > promise(splits.get(last))) {
                splits.set(last, split);
            }
        }
        return splits;
    }

    private double promise(Split split) {
        return split.cheapShare()
                * (1 - split.cheapShare())
                * Math.sqrt(1.0 + problem.cost(split.cut()) - problem.cost(split.cut() - 1));
    }

    private int widestStep(int cheap, int dear) {
        int cut = cheap + 1;
        for (int choice = cheap + 2; choice <= dear; choice++) {
            if (problem.cost(choice) - problem.cost(choice - 1) > problem.cost(cut) - problem.cost(cut - 1)) {
                cut = choice;
            }
        }
        return cut;
    }

    /** Rounding can leave a whole solution just short of proof; any split then keeps the search complete. */
    private @Nullable Split anySplit() {
        for (int variable = 0; variable < problem.variables(); variable++) {
            if (work.domains().remaining(variable) > 1) {
                return new Split(variable, work.domains().cheapest(variable) + 1, 0.5);
            }
        }
        return null;
    }

    private double trial(Split split, boolean cheapSide) {
        double gain = work.relaxation()
                .probe(
                        split.from(problem, cheapSide),
                        split.to(problem, cheapSide),
                        work.incumbent().cost(),
                        STEPS_PER_TRIAL);
        learn(split, cheapSide, gain);
        return gain;
    }

    /** Records what one side of a split added to the bound. */
    void learn(Split split, boolean cheapSide, double gain) {
        double perShare = Math.max(0, gain) / Math.max(0.05, split.lostShare(cheapSide));
        gains[slot(split, cheapSide)] += perShare;
        samples[slot(split, cheapSide)]++;
        allGains += perShare;
        allSamples++;
    }

    /** Takes over the other's experience wherever it has more. */
    void learnFrom(SplitChooser other) {
        for (int slot = 0; slot < samples.length; slot++) {
            if (other.samples[slot] > samples[slot]) {
                samples[slot] = other.samples[slot];
                gains[slot] = other.gains[slot];
            }
        }
    }

    double expected(Split split, boolean cheapSide) {
        int slot = slot(split, cheapSide);
        return split.lostShare(cheapSide) * (samples[slot] == 0 ? allGains / allSamples : gains[slot] / samples[slot]);
    }

    private static double score(double one, double other) {
        return Math.max(LEAST_GAIN, one) * Math.max(LEAST_GAIN, other);
    }

    private static int slot(Split split, boolean cheapSide) {
        return 2 * split.variable() + (cheapSide ? 0 : 1);
    }
}
