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
    private final Stops stops;

    Splitting(EventBus bus, Effort effort, Stops stops) {
        this.bus = bus;
        this.effort = effort;
        this.stops = stops;
    }

    void split(SplitRequested job, BooleanSupplier revoked) {
        BooleanSupplier unwanted = () -> revoked.getAsBoolean() || stops.hasEnded(job.run());
        Instant startedAt = Instant.now();
        int solvers = Math.max(1, bus.members(Job.SOLVER_GROUP));
        Instant deadline = startedAt.plusMillis(job.timeLimitMillis());
        CampusSplit campus =
                Campus.split(job.snapshot(), effort.until(deadline, unwanted).withStart(job.start()));
        if (unwanted.getAsBoolean()) {
            return;
        }
        BuildingStep step = BuildingStep.of(job, campus, solvers);
        boolean jobsFollow = campus.cost() > campus.bound() && step.isAffordable();
        List<List<String>> shares = JobShares.of(campus.parts(), List::size, solvers).stream()
                .map(parts -> parts.stream().flatMap(List::stream).toList())
                .toList();
        List<SplitMade.Home> summaries = campus.datesByBuilding().entrySet().stream()
                .map(home -> new SplitMade.Home(
                        home.getKey(),
                        home.getValue().size(),
                        jobsFollow ? null : campus.costByBuilding().get(home.getKey())))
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
                summaries.size(), solvers, campus.cost(), campus.bound());

        // The split goes first, so that it is ahead of every building's result.
        bus.sendPatiently(split);
        if (jobsFollow) {
            requestBuildings(split, HomeBuilding.allOf(job.snapshot(), campus), step.millis(), deadline);
        }
    }

    private void requestBuildings(SplitMade split, List<HomeBuilding> homes, long stepMillis, Instant deadline) {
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

    private static long sizeOf(List<HomeBuilding> homes) {
        return homes.stream().mapToLong(HomeBuilding::size).sum();
    }
}
