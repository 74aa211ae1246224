package org.roomplan.solver;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.roomplan.contracts.events.BuildingRequested;
import org.roomplan.contracts.events.Job;
import org.roomplan.contracts.events.SplitMade;
import org.roomplan.contracts.events.SplitRequested;
import org.roomplan.engine.Campus;
import org.roomplan.engine.CampusSplit;
import org.roomplan.messaging.Envelope;
import org.roomplan.messaging.EventBus;
import org.roomplan.messaging.JobShares;

/** The first step of a run: a campus-wide first plan gives each course date a home building, and each building a job. */
@Singleton
final class Splitting {
    private static final Logger LOG = Logger.getLogger(Splitting.class);

    private final EventBus bus;
    private final Effort effort;

    Splitting(EventBus bus, Effort effort) {
        this.bus = bus;
        this.effort = effort;
    }

    void split(SplitRequested job, BooleanSupplier revoked) {
        Instant startedAt = Instant.now();
        int solvers = Math.max(1, bus.members(Job.SOLVER_GROUP));
        Instant deadline = startedAt.plusMillis(job.timeLimitMillis());
        CampusSplit campus = Campus.split(job.snapshot(), effort.until(deadline, revoked));
        if (revoked.getAsBoolean()) {
            return;
        }
        boolean proven = campus.cost() == campus.bound();
        List<HomeBuilding> homes = HomeBuilding.allOf(job.snapshot(), campus);
        List<List<String>> shares = JobShares.of(campus.parts(), List::size, solvers).stream()
                .map(parts -> parts.stream().flatMap(List::stream).toList())
                .toList();
        List<SplitMade.Home> summaries = homes.stream()
                .map(home -> new SplitMade.Home(home.id(), home.size(), proven ? home.firstCost() : null))
                .toList();
        SplitMade split = new SplitMade(
                job.run(),
                job.semester(),
                UUID.randomUUID(),
                startedAt,
                campus.firstPlan(),
                campus.cost(),
                campus.bound(),
                summaries,
                shares,
                solvers);
        LOG.infof(
                "Split into %d buildings for %d solvers: cost %d, bound %d",
                homes.size(), solvers, campus.cost(), campus.bound());

        // The split goes first, so that it is ahead of every building's result.
        bus.sendPatiently(split);
        if (!proven) {
            requestBuildings(split, homes, job.timeLimitMillis(), deadline);
        }
    }

    private void requestBuildings(SplitMade split, List<HomeBuilding> homes, long runMillis, Instant deadline) {
        long stepMillis = buildingStepMillis(runMillis, sizeOf(homes));
        List<List<HomeBuilding>> shares = JobShares.of(homes, HomeBuilding::size, split.solvers());
        for (int share = 0; share < shares.size(); share++) {
            int partition = JobShares.partition(split.run(), share, split.solvers());
            long shareSize = Math.max(1, sizeOf(shares.get(share)));
            for (HomeBuilding home : shares.get(share)) {
                Job job = new BuildingRequested(
                        split.run(),
                        split.semester(),
                        split.split(),
                        home.id(),
                        stepMillis * home.size() / shareSize,
                        deadline,
                        home.snapshot(),
                        home.start());
                bus.send(Envelope.of(job, partition));
            }
        }
    }

    /** Kept short: only the closing pass can prove anything about the campus, and it does not gain from a building's proof. */
    private static long buildingStepMillis(long runMillis, long courseDates) {
        return Math.min(runMillis / 20, 100 + courseDates / 5);
    }

    private static long sizeOf(List<HomeBuilding> homes) {
        return homes.stream().mapToLong(HomeBuilding::size).sum();
    }
}
