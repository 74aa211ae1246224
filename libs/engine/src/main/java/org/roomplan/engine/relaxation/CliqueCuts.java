package org.roomplan.engine.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.engine.model.Bits;
import org.roomplan.engine.model.Buckets;
import org.roomplan.engine.model.Clashes;
import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.IntList;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.problem.Row;

/** Finds blocks that clash pairwise with no moment common to all, and together overload a space. */
final class CliqueCuts {
    private static final double LEAST_VIOLATION = 0.02;

    private final Problem problem;
    private final Clashes clashes;
    private final Prices prices;
    private final Effort effort;

    CliqueCuts(Problem problem, Prices prices, Effort effort) {
        this.problem = problem;
        this.prices = prices;
        this.effort = effort;
        clashes = problem.part().clashes();
    }

    List<Row> find(Shares shares) {
        List<Row> cuts = new ArrayList<>();
        int[] fractional = shares.fractional();
        int[][] bySpace = Buckets.of(
                fractional.length,
                i -> problem.spacesOf(fractional[i]),
                problem.part().rooms());
        for (int space = 0; space < bySpace.length; space++) {
            if (bySpace[space].length < 3) {
                continue;
            }
            int[] choices = shares.largestFirst(
                    Arrays.stream(bySpace[space]).map(i -> fractional[i]).toArray());
            long[] covered = Bits.empty(problem.part().blocks());
            for (int seed : choices) {
                if (!Bits.has(covered, problem.blockOfChoice(seed))) {
                    long[] clique = overloadedAround(seed, choices, shares);
                    if (clique != null) {
                        Bits.addAll(covered, clique);
                        cuts.add(extended(clique, space));
                    }
                }
            }
        }
        return cuts;
    }

    /** Tries each second member, and then takes the largest shares that still fit. */
    private long @Nullable [] overloadedAround(int seed, int[] largestFirst, Shares shares) {
        int[] rivals = Arrays.stream(largestFirst)
                .filter(choice -> clash(seed, choice))
                .toArray();
        IntList members = new IntList();
        long[] best = null;
        double bestLoad = 1 + LEAST_VIOLATION;
        for (int second : rivals) {
            members.clear();
            members.add(second);
            double load = shares.of(seed) + shares.of(second);
            for (int choice : rivals) {
                if (clashesWithAll(choice, members)) {
                    members.add(choice);
                    load += shares.of(choice);
                }
            }
            if (load > bestLoad) {
                bestLoad = load;
                best = Bits.empty(problem.part().blocks());
                members.add(seed);
                for (int choice : members.toArray()) {
                    Bits.add(best, problem.blockOfChoice(choice));
                }
            }
        }
        effort.spend(4L * largestFirst.length + 6L * rivals.length * rivals.length);
        return best;
    }

    /** Adds further blocks, those most likely to want the space first. */
    private Row extended(long[] clique, int space) {
        long[] common = clashes.rivalsOf(Bits.first(clique)).clone();
        for (int block : Bits.members(clique)) {
            Bits.retainAll(common, clashes.rivalsOf(block));
        }
        IntList choices = new IntList();
        problem.collect(common, space, choices);
        for (int choice : cheapestFirst(choices)) {
            int block = problem.blockOfChoice(choice);
            if (Bits.has(common, block)) {
                Bits.add(clique, block);
                Bits.retainAll(common, clashes.rivalsOf(block));
            }
        }
        effort.spend(100L * choices.size() + 3L * problem.choicesIn(space).length);
        choices.clear();
        problem.collect(clique, space, choices);
        return new Row(choices.toArray(), null, 1);
    }

    private boolean clashesWithAll(int choice, IntList members) {
        for (int i = 0; i < members.size(); i++) {
            if (!clash(choice, members.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean clash(int one, int other) {
        return clashes.between(problem.blockOfChoice(one), problem.blockOfChoice(other));
    }

    private int[] cheapestFirst(IntList choices) {
        return Arrays.stream(choices.toArray())
                .boxed()
                .sorted(Comparator.comparingDouble(prices::reducedCost))
                .mapToInt(choice -> choice)
                .toArray();
    }
}
