package org.roomplan.contracts.snapshot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A course and the times at which it meets. */
public record Course(
        String id,
        @Nullable String title,
        @Nullable String department,
        List<String> teachers,
        int seats,
        List<CourseDate> dates) {
    public Course {
        teachers = List.copyOf(teachers);
        dates = List.copyOf(dates);
    }
}
