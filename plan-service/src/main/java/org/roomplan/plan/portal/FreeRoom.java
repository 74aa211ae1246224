package org.roomplan.plan.portal;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;

/** A room that the plan's rules would give to one more course date. */
public record FreeRoom(String room, @Nullable String name, String building, int seats, List<String> equipment) {
    static Listing<FreeRoom> of(Selection selection) {
        IndexedDate wanted = WantedDate.of(selection);
        List<String> equipment = selection.query().all(Parameter.EQUIPMENT);
        return pager -> selection
                .rooms()
                .filter(room -> room.room().equipment().containsAll(equipment))
                .filter(room -> selection.plan().hasSpaceFor(wanted, room))
                .map(IndexedRoom::room)
                .sorted(Comparator.comparingInt(Room::seats))
                .forEachOrdered(room -> pager.add(
                        () -> new FreeRoom(room.id(), room.name(), room.building(), room.seats(), room.equipment())));
    }
}
