package org.roomplan.engine.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.model.Bits;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.IntList;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.problem.Row;

/**
 * Chvátal-Gomory cuts: a sum of multiples of rows stays valid when its coefficients and its limit are rounded down.
 * With halves these are the odd cycles. The arithmetic is in whole numbers, so a cut is valid wherever its multiples
 * came from.
 */
final class RoundingCuts {
    private static final double LEAST_VIOLATION = 0.05;
    private static final int LARGEST_COMBINATION = 200;
    /** Cuts from odd fractions are dense and weak, and slow every later step. */
    private static final int LARGEST_DENOMINATOR = 6;

    private static final int MOST_CUTS = 50;
    private static final int MOST_CANDIDATES = 400;
    private static final int LARGEST_LIMIT = 1000;

    private final Problem problem;
    private final Effort effort;
    private final long[] sums;
    private final long[] touched;

    RoundingCuts(Problem problem, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        sums = new long[problem.choices()];
        touched = Bits.empty(problem.variables());
    }

    /** Cuts that the basic solution breaks, from the shortest combinations. */
    List<Row> find(WorkingProgramme programme, Shares shares) {
        List<Combination> combinations = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        int[] fractional = shares.fractional();
        for (int i = 0; i < fractional.length && !effort.isStopped(); i += 1 + fractional.length / MOST_CANDIDATES) {
            if (shares.of(fractional[i]) > LEAST_VIOLATION) {
                Combination combination = programme.isolating(fractional[i]);
                if (combination.size() <= LARGEST_COMBINATION
                        && combination.denominator() <= LARGEST_DENOMINATOR
                        && seen.add(combination.signature())) {
                    combinations.add(combination);
                }
            }
        }
        combinations.sort(Comparator.comparingInt(Combination::size));
        List<Row> cuts = new ArrayList<>();
        for (Combination combination : combinations.subList(0, Math.min(MOST_CUTS, combinations.size()))) {
            Row cut = roundDown(combination);
            if (cut != null && shares.load(cut) > cut.limit() + LEAST_VIOLATION) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    private @Nullable Row roundDown(Combination combination) {
        long limit = 0;
        for (int i = 0; i < combination.rows.size(); i++) {
            Row row = combination.rows.get(i);
            long numerator = combination.rowNumerators.get(i);
            limit += numerator * row.limit();
            for (int position = 0; position < row.choices().length; position++) {
                sums[row.choices()[position]] += numerator * row.coefficient(position);
                Bits.add(touched, problem.variableOf(row.choices()[position]));
            }
            effort.spend(3L * row.choices().length);
        }
        for (int i = 0; i < combination.variables.size(); i++) {
            int variable = combination.variables.get(i);
            limit += combination.variableNumerators.get(i);
            Bits.add(touched, variable);
            for (int choice = problem.firstChoice(variable); choice < problem.endOfChoices(variable); choice++) {
                sums[choice] += combination.variableNumerators.get(i);
            }
        }
        return collect(limit / Combination.DENOMINATOR);
    }

    /** Each variable takes one choice, so its smallest coefficient can go from all of them and from the limit. */
    private @Nullable Row collect(long roundedLimit) {
        long limit = roundedLimit;
        IntList choices = new IntList();
        IntList coefficients = new IntList();
        for (int variable : Bits.members(touched)) {
            int first = problem.firstChoice(variable);
            int end = problem.endOfChoices(variable);
            long smallest = Long.MAX_VALUE;
            for (int choice = first; choice < end; choice++) {
                sums[choice] /= Combination.DENOMINATOR;
                smallest = Math.min(smallest, sums[choice]);
            }
            limit -= smallest;
            for (int choice = first; choice < end; choice++) {
                if (sums[choice] > smallest) {
                    choices.add(choice);
                    coefficients.add((int) Math.min(LARGEST_LIMIT + 1, sums[choice] - smallest));
                }
                sums[choice] = 0;
            }
            effort.spend(3L * (end - first));
        }
        Arrays.fill(touched, 0);
        return limit < 0 || limit > LARGEST_LIMIT
                ? null
                : new Row(choices.toArray(), coefficients.toArray(), (int) limit);
    }
}
