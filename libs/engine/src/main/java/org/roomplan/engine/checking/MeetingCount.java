package org.roomplan.engine.checking;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.CourseDate;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.contracts.snapshot.Snapshot;

/**
 * A plan counted by single meetings, which is how those who sit in the rooms meet it.
 *
 * @param overfull meetings that need more seats than their room has, whether or not the semester allows it
 */
public record MeetingCount(long meetings, long withoutRoom, long overfull) {
    public static MeetingCount of(Snapshot snapshot, List<Assignment> assignments) {
        Map<String, Integer> seatsOfRoom = snapshot.rooms().stream().collect(toMap(Room::id, Room::seats));
        Map<String, String> roomOf = new HashMap<>();
        assignments.forEach(assignment -> roomOf.put(assignment.courseDate(), assignment.room()));
        Set<LocalDate> holidays = Set.copyOf(snapshot.semester().holidays());
        long meetings = 0;
        long withoutRoom = 0;
        long overfull = 0;
        for (Course course : snapshot.courses()) {
            for (CourseDate date : course.dates()) {
                int days = date.schedule().daysIn(snapshot.semester(), holidays).size();
                Integer seats = seatsOfRoom.get(roomOf.get(date.id()));
                meetings += days;
                if (seats == null) {
                    withoutRoom += days;
                } else if (requireNonNullElse(date.seats(), course.seats()) > seats) {
                    overfull += days;
                }
            }
        }
        return new MeetingCount(meetings, withoutRoom, overfull);
    }
}
