package org.roomplan.intake.mappings;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The routes of the remembered mappings. */
@Path("/api/v1")
@Tag(name = "Uploads")
@OpenTo(Audience.PLANNERS)
public final class MappingResource {
    private static final String YAML = "application/yaml;charset=UTF-8";
    private static final String OF_DEPARTMENT = "/departments/{department}/mapping";
    private static final String OF_PLANNER = "/mapping";

    private final Mappings mappings;

    MappingResource(Mappings mappings) {
        this.mappings = mappings;
    }

    @GET
    @Path(OF_DEPARTMENT)
    @OpenTo(Audience.OWN_DEPARTMENT)
    @Produces(YAML)
    @Operation(summary = "Read a department's mapping")
    public String get(@RestPath String department) {
        return mappings.get(department);
    }

    @PUT
    @Path(OF_DEPARTMENT)
    @OpenTo(Audience.OWN_DEPARTMENT)
    @Operation(summary = "Replace a department's mapping")
    public void put(@RestPath String department, InputStream body) throws IOException {
        mappings.remember(department, SentMapping.read(body));
    }

    @DELETE
    @Path(OF_DEPARTMENT)
    @OpenTo(Audience.OWN_DEPARTMENT)
    @Operation(summary = "Forget a department's mapping")
    public void forget(@RestPath String department) {
        mappings.forget(department);
    }

    @GET
    @Path(OF_PLANNER)
    @Produces(YAML)
    @Operation(summary = "Read the planner's mapping")
    public String getPlanners() {
        return mappings.get(null);
    }

    @PUT
    @Path(OF_PLANNER)
    @Operation(summary = "Replace the planner's mapping")
    public void putPlanners(InputStream body) throws IOException {
        mappings.remember(null, SentMapping.read(body));
    }

    @DELETE
    @Path(OF_PLANNER)
    @Operation(summary = "Forget the planner's mapping")
    public void forgetPlanners() {
        mappings.forget(null);
    }
}
