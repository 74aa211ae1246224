package org.roomplan.plan.changes;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jdbi.v3.core.Jdbi;
import org.roomplan.plan.plans.PlanEntry;
import org.roomplan.plan.revisions.Revisions;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** Tells what a plan does not know. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Plans")
@OpenTo(Audience.PLANNERS)
public final class ChangeResource {
    private final Jdbi jdbi;
    private final Revisions revisions;

    ChangeResource(Jdbi jdbi, Revisions revisions) {
        this.jdbi = jdbi;
        this.revisions = revisions;
    }

    @GET
    @Path("/plans/{plan}/changes")
    @Operation(summary = "The changes that intake has accepted since the plan's snapshot, oldest first")
    @APIResponse(responseCode = "200", description = "The changes; none unless the plan is stale")
    @APIResponse(responseCode = "404", description = "No such plan")
    public List<LateChange> changes(@PathParam("plan") String plan) {
        PlanEntry entry = revisions.entry(plan, null);
        return jdbi.withHandle(sql -> new ChangeTable(sql).since(entry));
    }
}
