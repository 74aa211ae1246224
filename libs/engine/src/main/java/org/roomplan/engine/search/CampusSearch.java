package org.roomplan.engine.search;

import java.util.Arrays;
import java.util.function.Consumer;
import org.roomplan.engine.Progress;
import org.roomplan.engine.SolveOptions;
import org.roomplan.engine.model.Deadline;
import org.roomplan.engine.model.Model;

/** Searches a whole semester. */
public final class CampusSearch {
    private CampusSearch() {}

    public static Standing run(Model model, SolveOptions options, Deadline deadline, Consumer<Progress> listener) {
        FirstPlan first = new FirstPlan(model, model.rules().semester().roomsOf(options.start()), deadline);
        long cost = model.rules().cost(model.roomsOfDates(first.rooms()));
        Standing standing = new Standing(
                model, first.rooms(), cost, Arrays.stream(first.leastCosts()).sum(), deadline.elapsed());
        listener.accept(standing);
        return standing;
    }
}
