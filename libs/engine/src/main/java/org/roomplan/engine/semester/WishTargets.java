package org.roomplan.engine.semester;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Wish;

/** Finds the course dates that a wish applies to. */
public final class WishTargets {
    private final Map<String, List<String>> byCourse = new HashMap<>();
    private final Map<String, List<String>> byTeacher = new HashMap<>();

    public WishTargets(Snapshot snapshot) {
        for (Course course : snapshot.courses()) {
            List<String> ids = new ArrayList<>(course.dates().size());
            course.dates().forEach(date -> ids.add(date.id()));
            byCourse.put(course.id(), ids);
            for (String teacher : course.teachers()) {
                byTeacher.computeIfAbsent(teacher, id -> new ArrayList<>()).addAll(ids);
            }
        }
    }

    public List<String> courseDatesOf(Wish wish) {
        if (wish.course() != null) {
            return byCourse.getOrDefault(wish.course(), List.of());
        }
        return wish.teacher() != null ? byTeacher.getOrDefault(wish.teacher(), List.of()) : wish.courseDates();
    }
}
