package org.roomplan.plan.runs;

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
import org.roomplan.plan.storage.Ids;
import org.roomplan.service.problems.Problem;

/** Shows how runs are getting on. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Runs")
public final class RunResource {
    private final Jdbi jdbi;

    RunResource(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @GET
    @Path("/runs/{run}")
    @Operation(summary = "A run's state, progress per building, cost and bound")
    @APIResponse(responseCode = "200", description = "The run")
    @APIResponse(responseCode = "404", description = "No such run, or its snapshot is still on the way")
    public Run run(@PathParam("run") String run) {
        return Ids.parse(run)
                .flatMap(id -> jdbi.withHandle(sql -> new RunQueries(sql).find(id)))
                .orElseThrow(() -> Problem.of(
                                404, "There is no run \"" + run + "\". A new run shows a moment after its freeze.")
                        .exception());
    }

    @GET
    @Path("/semesters/{semester}/runs")
    @Operation(summary = "A semester's runs, newest first")
    public List<Run> runs(@PathParam("semester") String semester) {
        return jdbi.withHandle(sql -> new RunQueries(sql).ofSemester(semester));
    }
}
