package org.roomplan.engine.semester;

import java.util.List;
import org.roomplan.contracts.snapshot.Room;

/**
 * A room with what the rules ask about it worked out.
 *
 * @param spaces the indexes of its parts, or its own index if it has none
 * @param sharing the indexes of the rooms that it shares space with, itself included
 * @param closures its own closures and those of the rooms that it shares space with
 * @param equipmentValue the summed value of its equipment
 */
public record IndexedRoom(
        int index,
        Room room,
        List<Integer> spaces,
        List<Integer> sharing,
        List<Meetings> closures,
        long equipmentValue) {
    public String id() {
        return room.id();
    }

    public int seats() {
        return room.seats();
    }
}
