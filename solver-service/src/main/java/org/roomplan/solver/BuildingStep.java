package org.roomplan.solver;

import java.util.List;
import org.roomplan.contracts.events.SplitRequested;
import org.roomplan.engine.CampusSplit;

/** The time that a run gives to its building jobs. */
record BuildingStep(long runMillis, long courseDates, long buildings, long rooms, int solvers) {
    private static final long MICROS_PER_DATE = 30;
    /** Each job carries all rooms, since wishes and previous rooms name those of other buildings too. */
    private static final long MICROS_PER_ROOM_AND_JOB = 20;

    static BuildingStep of(SplitRequested job, CampusSplit campus, int solvers) {
        return new BuildingStep(
                job.timeLimitMillis(),
                campus.datesByBuilding().values().stream().mapToLong(List::size).sum(),
                campus.datesByBuilding().size(),
                job.snapshot().rooms().size(),
                solvers);
    }

    /** False if just writing, reading and merging the jobs would take more than a tenth of the run's time. */
    boolean isAffordable() {
        long micros = courseDates * MICROS_PER_DATE + buildings * rooms * MICROS_PER_ROOM_AND_JOB;
        return micros / 1000 <= runMillis / 10;
    }

    /** For each solver. Kept short: only the closing pass can prove anything, and it does not gain from a building's proof. */
    long millis() {
        return Math.min(runMillis / 20, 100 + courseDates / 20 / solvers);
    }
}
