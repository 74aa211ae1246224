package org.roomplan.engine.rules;

import org.roomplan.engine.semester.IndexedDate;

/** Course dates that overlap, or leave less than the changeover between them, do not share space. */
public record NoDoubleBooking(int changeoverMinutes) {
    public boolean clash(IndexedDate one, IndexedDate other) {
        return one.meetings().overlaps(other.meetings(), changeoverMinutes);
    }

    /** The first minute at which the room can be used again. */
    public int freeFrom(IndexedDate date) {
        return date.meetings().end() + changeoverMinutes;
    }
}
