package org.roomplan.contracts.events;

import java.util.List;
import org.roomplan.contracts.snapshot.Building;
import org.roomplan.contracts.snapshot.Room;

/** These buildings and rooms are new or changed, and those with the other ids were withdrawn. */
@EventType(name = "org.roomplan.rooms.changed.v1", topic = Topic.CHANGES)
public record RoomsChanged(
        String semester,
        long revision,
        List<Building> buildings,
        List<Room> rooms,
        List<String> withdrawnBuildings,
        List<String> withdrawnRooms)
        implements Change {
    public RoomsChanged {
        buildings = List.copyOf(buildings);
        rooms = List.copyOf(rooms);
        withdrawnBuildings = List.copyOf(withdrawnBuildings);
        withdrawnRooms = List.copyOf(withdrawnRooms);
    }
}
