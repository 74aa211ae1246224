package org.roomplan.intake.timetables;

import jakarta.ws.rs.BeanParam;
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
import org.roomplan.contracts.parts.Timetable;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.intake.departments.SenderParameters;
import org.roomplan.intake.storage.Receipt;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The routes of a department's whole timetable. */
@Path("/api/v1/semesters/{semester}/departments/{department}/timetable")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Timetables")
@OpenTo(Audience.OWN_DEPARTMENT)
public final class TimetableResource {
    private final Timetables timetables;

    TimetableResource(Timetables timetables) {
        this.timetables = timetables;
    }

    @GET
    @Operation(summary = "Read a department's timetable")
    public Timetable get(@RestPath String semester, @RestPath String department) {
        return timetables.of(semester, department);
    }

    @PUT
    @Operation(summary = "Replace a department's timetable")
    public Receipt replace(@RestPath String semester, @BeanParam SenderParameters sender, InputStream body) {
        Faults faults = new Faults();
        return timetables.replace(semester, sender.read(faults), PartJson.timetable(body, faults), faults);
    }

    @DELETE
    @Operation(summary = "Withdraw a department's timetable")
    public Receipt withdraw(@RestPath String semester, @BeanParam SenderParameters sender) {
        return timetables.replace(semester, sender.read(), new Timetable(List.of()), new Faults());
    }
}
