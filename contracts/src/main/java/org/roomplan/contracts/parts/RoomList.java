package org.roomplan.contracts.parts;

import java.util.List;
import org.roomplan.contracts.snapshot.Building;
import org.roomplan.contracts.snapshot.Room;

/** All buildings and rooms of a semester. */
public record RoomList(List<Building> buildings, List<Room> rooms) {
    public RoomList {
        buildings = List.copyOf(buildings);
        rooms = List.copyOf(rooms);
    }
}
