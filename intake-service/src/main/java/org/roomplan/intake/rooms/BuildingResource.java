package org.roomplan.intake.rooms;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.contracts.json.PartJson;
import org.roomplan.contracts.snapshot.Building;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.intake.storage.Kind;
import org.roomplan.intake.storage.Receipt;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The routes of a building. */
@Path("/api/v1/semesters/{semester}/buildings/{building}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rooms")
@OpenTo(Audience.PLANNERS)
public final class BuildingResource {
    private final Rooms rooms;

    BuildingResource(Rooms rooms) {
        this.rooms = rooms;
    }

    @GET
    @OpenTo(Audience.DEPARTMENTS)
    @Operation(summary = "Read a building")
    public Building get(@RestPath String semester, @RestPath String building) {
        return rooms.get(semester, Kind.BUILDING, building);
    }

    @PUT
    @Operation(summary = "Add or replace a building")
    public Receipt put(@RestPath String semester, @RestPath String building, InputStream body) {
        Faults faults = new Faults();
        return rooms.putBuilding(semester, PartJson.building(body, building, faults), faults);
    }

    @DELETE
    @Operation(summary = "Withdraw a building that has no rooms")
    public Receipt withdraw(@RestPath String semester, @RestPath String building) {
        return rooms.withdraw(semester, Kind.BUILDING, building);
    }
}
