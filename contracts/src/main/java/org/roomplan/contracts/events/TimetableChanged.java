package org.roomplan.contracts.events;

import java.util.List;
import org.roomplan.contracts.snapshot.Course;

/** These courses of a department are new or changed, and those with the other ids were withdrawn. */
@EventType(name = "org.roomplan.timetable.changed.v1", topic = Topic.CHANGES)
public record TimetableChanged(
        String semester, long revision, String department, List<Course> courses, List<String> withdrawn)
        implements Change {
    public TimetableChanged {
        courses = List.copyOf(courses);
        withdrawn = List.copyOf(withdrawn);
    }
}
