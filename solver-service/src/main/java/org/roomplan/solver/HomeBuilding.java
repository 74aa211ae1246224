package org.roomplan.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.engine.Campus;
import org.roomplan.engine.CampusSplit;

/** A building with the course dates that it was given, as a semester of its own. */
record HomeBuilding(String id, int size, Snapshot snapshot, List<Assignment> start) {
    static List<HomeBuilding> allOf(Snapshot campus, CampusSplit split) {
        Map<String, Assignment> firstPlan =
                split.firstPlan().stream().collect(Collectors.toMap(Assignment::courseDate, Function.identity()));
        Map<String, Snapshot> snapshots = Campus.buildings(campus, split.datesByBuilding());
        List<HomeBuilding> homes = new ArrayList<>();
        split.datesByBuilding()
                .forEach((building, dates) -> homes.add(new HomeBuilding(
                        building,
                        dates.size(),
                        Objects.requireNonNull(snapshots.get(building)),
                        dates.stream()
                                .filter(firstPlan::containsKey)
                                .map(firstPlan::get)
                                .toList())));
        return homes;
    }
}
