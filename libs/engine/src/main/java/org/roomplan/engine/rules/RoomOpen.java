package org.roomplan.engine.rules;

import java.util.List;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;
import org.roomplan.engine.semester.Meetings;

/** No meeting overlaps a closure of its room, or of a room that shares space with it. */
record RoomOpen() implements PlacementRule {
    @Override
    public boolean allows(IndexedDate date, IndexedRoom room) {
        List<Meetings> closures = room.closures();
        for (int i = 0; i < closures.size(); i++) {
            if (closures.get(i).overlaps(date.meetings(), 0)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String objection(IndexedDate date, IndexedRoom room) {
        return "is closed during a meeting";
    }
}
