package org.roomplan.intake.rooms;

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
import org.roomplan.contracts.parts.RoomList;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.intake.storage.Kind;
import org.roomplan.intake.storage.Receipt;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The routes of rooms. */
@Path("/api/v1/semesters/{semester}/rooms")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rooms")
@OpenTo(Audience.PLANNERS)
public final class RoomResource {
    private final Rooms rooms;

    RoomResource(Rooms rooms) {
        this.rooms = rooms;
    }

    @GET
    @OpenTo(Audience.DEPARTMENTS)
    @Operation(summary = "Read all buildings and rooms")
    public RoomList all(@RestPath String semester) {
        return rooms.all(semester);
    }

    @PUT
    @Operation(summary = "Replace all buildings and rooms")
    public Receipt replace(@RestPath String semester, InputStream body) {
        Faults faults = new Faults();
        return rooms.replace(semester, PartJson.rooms(body, faults), faults);
    }

    @DELETE
    @Operation(summary = "Withdraw all buildings and rooms")
    public Receipt withdrawAll(@RestPath String semester) {
        return rooms.replace(semester, new RoomList(List.of(), List.of()), new Faults());
    }

    @GET
    @OpenTo(Audience.DEPARTMENTS)
    @Path("/{room}")
    @Operation(summary = "Read a room")
    public Room get(@RestPath String semester, @RestPath String room) {
        return rooms.get(semester, Kind.ROOM, room);
    }

    @PUT
    @Path("/{room}")
    @Operation(summary = "Add or replace a room")
    public Receipt put(@RestPath String semester, @RestPath String room, InputStream body) {
        Faults faults = new Faults();
        return rooms.putRoom(semester, PartJson.room(body, room, faults), faults);
    }

    @DELETE
    @Path("/{room}")
    @Operation(summary = "Withdraw a room")
    public Receipt withdraw(@RestPath String semester, @RestPath String room) {
        return rooms.withdraw(semester, Kind.ROOM, room);
    }
}
