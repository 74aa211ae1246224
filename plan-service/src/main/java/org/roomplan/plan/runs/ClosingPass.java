package org.roomplan.plan.runs;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.events.ClosingRequested;
import org.roomplan.contracts.events.Job;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.engine.Campus;
import org.roomplan.messaging.Envelope;
import org.roomplan.messaging.JobShares;
import org.roomplan.service.events.Outbox;

/** Asks each solver to improve its share of the merged plan across buildings, and to prove a bound for it. */
@Singleton
final class ClosingPass {
    private static final Logger LOG = Logger.getLogger(ClosingPass.class);

    private final Outbox outbox;

    ClosingPass(Outbox outbox) {
        this.outbox = outbox;
    }

    void request(Handle sql, OpenRun run, Snapshot snapshot, Plan merged) {
        new RunTable(sql).beginClosing(run.id(), merged.cost());
        Instant due = run.deadline().minusMillis(millisToCheckAndStore(run, merged));
        List<List<String>> shares = new ShareTable(sql, run.id()).courseDates();
        for (int share = 0; share < shares.size(); share++) {
            Set<String> dates = new HashSet<>(shares.get(share));
            List<Assignment> start = merged.assignments().stream()
                    .filter(assignment -> dates.contains(assignment.courseDate()))
                    .toList();
            Job job = new ClosingRequested(run.id(), run.semester(), share, due, Campus.part(snapshot, dates), start);
            outbox.append(sql, Envelope.of(job, JobShares.partition(run.id(), share, run.solvers())));
        }
        LOG.infof("The buildings are merged at cost %d; closing in %d shares", merged.cost(), shares.size());
    }

    private static long millisToCheckAndStore(OpenRun run, Plan plan) {
        int courseDates = plan.assignments().size() + plan.unplaced().size();
        return Math.min(run.timeLimitMillis() / 10, 200 + courseDates / 20);
    }
}
