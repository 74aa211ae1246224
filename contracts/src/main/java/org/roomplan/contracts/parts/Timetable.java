package org.roomplan.contracts.parts;

import java.util.List;
import org.roomplan.contracts.snapshot.Course;

/** All courses of one department. */
public record Timetable(List<Course> courses) {
    public Timetable {
        courses = List.copyOf(courses);
    }
}
