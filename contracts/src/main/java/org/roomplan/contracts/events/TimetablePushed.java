package org.roomplan.contracts.events;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Course;

/** Asks to replace all courses of a department. */
@EventType(name = "org.roomplan.timetable.pushed.v1", topic = Topic.INBOX)
public record TimetablePushed(
        String semester, String department, @Nullable Long sourceRevision, List<Course> courses)
        implements DepartmentRequest {
    public TimetablePushed {
        courses = List.copyOf(courses);
    }
}
