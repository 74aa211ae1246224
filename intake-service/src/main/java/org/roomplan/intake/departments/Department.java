package org.roomplan.intake.departments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.roomplan.intake.storage.Kind;
import org.roomplan.intake.storage.StoredSemester;

/** A department that has handed in something, and how much. */
public record Department(String id, int courses, int wishes) {
    static List<Department> allIn(StoredSemester semester) {
        Map<String, Integer> courses = semester.entries(Kind.COURSE).countsByDepartment();
        Map<String, Integer> wishes = semester.entries(Kind.WISH).countsByDepartment();
        return Stream.concat(courses.keySet().stream(), wishes.keySet().stream())
                .distinct()
                .sorted()
                .map(id -> new Department(id, courses.getOrDefault(id, 0), wishes.getOrDefault(id, 0)))
                .toList();
    }
}
