package org.roomplan.benchmarks.comparing;

import org.roomplan.benchmarks.solving.Run;
import org.roomplan.contracts.plan.Plan;

/** One row of the table. Only our own heap is measured. */
record Result(Contender contender, Sample sample, double earlyCost, double heapMegabytes) {
    static final double EARLY_SECONDS = 1;

    static void printHead() {
        Figures.printHead(
                "Semester",
                "Solver",
                "First full plan (s)",
                "Proof (s)",
                "Cost at 1 s",
                "Cost",
                "Bound",
                "Unplaced",
                "Heap (MB)");
    }

    double secondsToProof() {
        return sample.median(Run::secondsToProof);
    }

    double cost() {
        return sample.typical().cost();
    }

    void print(String semester, int unplacedInBest) {
        Plan plan = sample.typical().plan();
        Figures.printRow(
                semester,
                contender.toString(),
                Figures.seconds(sample.median(run -> run.secondsUntil(step -> step.unplaced() <= unplacedInBest))),
                Figures.seconds(secondsToProof()),
                Figures.points(earlyCost),
                plan == null ? "no plan" : Figures.points(plan.cost()),
                plan == null || contender == Contender.TIMEFOLD ? "-" : Figures.points(plan.bound()),
                plan == null ? "-" : Figures.points(plan.unplaced().size()),
                Figures.format("%.1f", heapMegabytes));
    }
}
