package org.roomplan.plan.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.engine.Campus;

/** Puts together the best plan of a run that has been split, from whichever results have come in. */
final class BestPlan {
    private BestPlan() {}

    static List<Assignment> of(Handle sql, OpenRun run, Snapshot snapshot) {
        List<Assignment> start = new RunTable(sql).firstPlan(run.id());
        if (run.state() == RunState.CLOSING) {
            return new ShareTable(sql, run.id()).assignmentsOver(start);
        }
        BuildingTable buildings = new BuildingTable(sql, run.id());
        List<Assignment> results = new ArrayList<>(buildings.assignments());
        if (results.isEmpty()) {
            return start;
        }
        Set<String> unsolved = buildings.unsolved();
        Set<String> theirRooms = snapshot.rooms().stream()
                .filter(room -> unsolved.contains(room.building()))
                .map(room -> room.id())
                .collect(Collectors.toSet());
        start.stream()
                .filter(assignment -> theirRooms.contains(assignment.room()))
                .forEach(results::add);
        return Campus.merge(snapshot, start, results);
    }
}
