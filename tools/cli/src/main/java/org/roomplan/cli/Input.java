package org.roomplan.cli;

import java.util.List;
import org.roomplan.cli.reporting.SideBySide;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.engine.Engine;

/**
 * The semester that a command was given.
 *
 * @param presentRooms the rooms that its tables say the course dates have now
 */
record Input(Snapshot snapshot, List<Assignment> presentRooms) {
    /** Sets the plan beside the present rooms, if the tables had any. */
    void compare(Plan plan, Terminal terminal) {
        if (!presentRooms.isEmpty()) {
            SideBySide.of(snapshot, presentPlan(), plan).forEach(terminal::note);
        }
    }

    Plan presentPlan() {
        return Engine.planOf(snapshot, presentRooms, 0, 0);
    }
}
