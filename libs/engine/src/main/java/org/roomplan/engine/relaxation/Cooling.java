package org.roomplan.engine.relaxation;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.semester.IndexedSemester;

/** The temperatures for the stages of a {@link SoftAscent}, scaled to the problem's own costs. */
final class Cooling {
    private static final double SHARE_OF_REGRET = 0.3;
    private static final double SHARE_OF_UNPLACED_COST = 0.1;
    private static final double FEWEST_STAGES = 7;
    private static final double MOST_STAGES = 150;
    private static final double STAGES_PER_ROOT = 0.2;
    private static final double SMALLEST_RANGE = 35;

    private static final double CROWDED_SHARE = 0.01;
    private final double[] temperatures;
    private int stage;

    Cooling(Problem problem, int[] solution) {
        // Links slow the simplex method down far more than they do the ascent, so problems with many are cooled gently.
        int stagesForLinks = (int) Math.min(
                MOST_STAGES, STAGES_PER_ROOT * Math.sqrt(problem.links().size()));
        int stages = (int) FEWEST_STAGES + stagesForLinks;
        double warm = SHARE_OF_REGRET * typicalRegret(problem);
        double cold = warm / (SMALLEST_RANGE * Math.sqrt(stages / FEWEST_STAGES));
        // Where rooms run out, prices must climb to the cost of an unplaced block, which takes that much more heat.
        double hot = SHARE_OF_UNPLACED_COST * leastUnplacedCost(problem, solution);
        temperatures = DoubleStream.concat(
                        falling(hot, warm, hot > warm ? stagesForLinks : 0), falling(warm, cold, stages))
                .toArray();
    }

    private static DoubleStream falling(double from, double to, int stages) {
        return IntStream.range(0, stages).mapToDouble(step -> from * StrictMath.pow(to / from, (double) step / stages));
    }

    /** The geometric mean of what a block's middling room costs more than its best. */
    private static double typicalRegret(Problem problem) {
        double sum = 0;
        int count = 0;
        for (int variable = 0; variable < problem.variables(); variable++) {
            int first = problem.firstChoice(variable);
            int lastRoom = problem.endOfChoices(variable) - 2;
            if (lastRoom > first) {
                sum += StrictMath.log(1.0 + problem.cost((first + lastRoom + 1) / 2) - problem.cost(first));
                count++;
            }
        }
        return StrictMath.exp(sum / Math.max(1, count));
    }

    /** Among the blocks that the solution leaves unplaced although a room fits them; 0 if they are few. */
    private static long leastUnplacedCost(Problem problem, int[] solution) {
        LongSummaryStatistics unplaced = Arrays.stream(solution)
                .filter(choice -> problem.blockOfChoice(choice) != Problem.NO_BLOCK
                        && problem.roomOf(choice) == IndexedSemester.NO_ROOM
                        && choice > problem.firstChoice(problem.variableOf(choice)))
                .mapToLong(problem::cost)
                .summaryStatistics();
        long blocks = IntStream.range(0, problem.variables())
                .filter(variable -> problem.blockOf(variable) != Problem.NO_BLOCK)
                .count();
        return unplaced.getCount() > CROWDED_SHARE * blocks ? unplaced.getMin() : 0;
    }

    boolean hasNext() {
        return stage < temperatures.length;
    }

    double next() {
        return temperatures[stage++];
    }

    double coldest() {
        return temperatures[temperatures.length - 1];
    }
}
