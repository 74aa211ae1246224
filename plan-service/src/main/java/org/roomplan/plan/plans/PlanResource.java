package org.roomplan.plan.plans;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jdbi.v3.core.Jdbi;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.plan.storage.Ids;
import org.roomplan.service.problems.Problem;

/** Serves every plan, drafts too. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Plans")
public final class PlanResource {
    private final Jdbi jdbi;

    PlanResource(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @GET
    @Path("/plans/{plan}")
    @Operation(summary = "A plan, in the plan file format")
    @APIResponse(
            responseCode = "200",
            description = "The plan",
            content = @Content(schema = @Schema(implementation = Plan.class)))
    @APIResponse(responseCode = "404", description = "No such plan")
    public byte[] plan(@PathParam("plan") String plan) {
        return jdbi.withHandle(sql -> {
            PlanTable plans = new PlanTable(sql);
            PlanEntry entry = Ids.parse(plan)
                    .flatMap(plans::find)
                    .orElseThrow(() -> Problem.of(404, "There is no plan \"" + plan + "\".")
                            .exception());
            return plans.content(entry.id(), entry.revision());
        });
    }

    @GET
    @Path("/semesters/{semester}/plans")
    @Operation(summary = "A semester's plans, newest first")
    public List<PlanEntry> plans(@PathParam("semester") String semester) {
        return jdbi.withHandle(sql -> new PlanTable(sql).ofSemester(semester));
    }
}
