package org.roomplan.benchmarks.comparing;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.roomplan.benchmarks.solving.Run;

/** Repeated runs of one solver on one semester. Of an even number, the median is the worse of the middle two. */
record Sample(List<Run> runs) {
    double median(ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    /** The run of median cost, so that cost, bound and unplaced belong to one plan. */
    Run typical() {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Run::cost))
                .toList()
                .get(runs.size() / 2);
    }
}
