package org.roomplan.intake.semesters;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.contracts.json.PartJson;
import org.roomplan.contracts.parts.SemesterSettings;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.intake.storage.Receipt;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The routes of semesters. */
@Path("/api/v1/semesters")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Semesters")
@OpenTo(Audience.PLANNERS)
public final class SemesterResource {
    private final Semesters semesters;

    SemesterResource(Semesters semesters) {
        this.semesters = semesters;
    }

    @GET
    @OpenTo(Audience.DEPARTMENTS)
    @Operation(summary = "List the semesters")
    public List<SemesterSettings> list() {
        return semesters.list();
    }

    @GET
    @OpenTo(Audience.DEPARTMENTS)
    @Path("/{semester}")
    @Operation(summary = "Read a semester's calendar, weights and equipment values")
    public SemesterSettings get(@RestPath String semester) {
        return semesters.get(semester);
    }

    @PUT
    @Path("/{semester}")
    @Operation(summary = "Open a semester, or replace its settings")
    public Receipt put(@RestPath String semester, InputStream body) {
        Faults faults = new Faults();
        return semesters.put(PartJson.settings(body, semester, faults), faults);
    }

    @DELETE
    @Path("/{semester}")
    @Operation(summary = "Withdraw a semester with all but its snapshots")
    public Receipt withdraw(@RestPath String semester) {
        return semesters.withdraw(semester);
    }
}
