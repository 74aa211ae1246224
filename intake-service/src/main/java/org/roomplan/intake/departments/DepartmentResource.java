package org.roomplan.intake.departments;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.intake.storage.Store;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The list of departments. */
@Path("/api/v1/semesters/{semester}/departments")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Timetables")
@OpenTo(Audience.PLANNERS)
public final class DepartmentResource {
    private final Store store;

    DepartmentResource(Store store) {
        this.store = store;
    }

    @GET
    @Operation(summary = "List the departments that have courses or wishes")
    public List<Department> list(@RestPath String semester) {
        return store.read(semester, Department::allIn);
    }
}
