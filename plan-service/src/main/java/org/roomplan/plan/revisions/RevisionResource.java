package org.roomplan.plan.revisions;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jdbi.v3.core.Jdbi;
import org.roomplan.plan.plans.PlanEntry;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** Serves a plan's history. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Editing")
@OpenTo(Audience.PLANNERS)
public final class RevisionResource {
    private final Jdbi jdbi;
    private final Revisions revisions;

    RevisionResource(Jdbi jdbi, Revisions revisions) {
        this.jdbi = jdbi;
        this.revisions = revisions;
    }

    @GET
    @Path("/plans/{plan}/revisions")
    @Operation(summary = "A plan's revisions, newest first: who changed what and when, pins and broken rules")
    @APIResponse(responseCode = "200", description = "The revisions, with the ETag of the newest")
    @APIResponse(responseCode = "404", description = "No such plan")
    public RestResponse<List<Revision>> history(@PathParam("plan") String plan) {
        UUID id = revisions.entry(plan, null).id();
        List<Revision> history = jdbi.withHandle(sql -> new RevisionTable(sql, id).newestFirst());
        return new RevisionTag(id, history.get(0).revision()).on(history);
    }

    @GET
    @Path("/plans/{plan}/revisions/{revision}")
    @Operation(summary = "One revision: who changed what and when, pins and broken rules")
    @APIResponse(responseCode = "200", description = "The revision")
    @APIResponse(responseCode = "404", description = "No such plan or revision")
    public RestResponse<Revision> revision(@PathParam("plan") String plan, @PathParam("revision") String revision) {
        PlanEntry entry = revisions.entry(plan, revision);
        Revision found = jdbi.withHandle(sql -> new RevisionTable(sql, entry.id()).find(entry.revision()))
                .orElseThrow();
        return new RevisionTag(entry.id(), entry.revision()).on(found);
    }
}
