package org.roomplan.engine.relaxation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.roomplan.engine.problem.Formulation;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.semester.IndexedSemester;

/** A copy of what a relaxation thinks of each choice, for heuristics that run beside it. */
public final class Guide {
    private final float[] regrets;
    private final int[] support;
    private final double[] shares;

    public Guide(Problem problem, Relaxation relaxation) {
        Prices prices = relaxation.prices();
        regrets = new float[problem.choices()];
        for (int choice = 0; choice < regrets.length; choice++) {
            double regret = prices.reducedCost(choice);
            if (problem.roomOf(choice) != IndexedSemester.NO_ROOM) {
                for (int link : problem.linksOf(choice)) {
                    regret += prices.reducedCost(
                            Formulation.switchedOn(problem.links().get(link)));
                }
            }
            regrets[choice] = (float) Math.max(0, regret);
        }
        support = relaxation.shares().support();
        shares = Arrays.stream(support).mapToDouble(relaxation.shares()::of).toArray();
    }

    /** The reduced cost of a choice and of the switches that it turns on. */
    public float regret(int choice) {
        return regrets[choice];
    }

    public int[] largestSharesFirst() {
        return IntStream.range(0, support.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -shares[i]))
                .mapToInt(i -> support[i])
                .toArray();
    }
}
