package org.roomplan.intake.storage;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.Wish;

/** The three things that a wish can apply to. Each is stored as a prefix and an id. */
public enum Target {
    COURSE("course:"),
    TEACHER("teacher:"),
    COURSE_DATE("date:");

    private final String prefix;

    Target(String prefix) {
        this.prefix = prefix;
    }

    public String key(String id) {
        return prefix + id;
    }

    /** The ids of the targets of this kind. */
    public Set<String> idsIn(Collection<String> keys) {
        return keys.stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The targets through which wishes reach a course, each with the number of its dates that they reach. */
    public static Map<String, Integer> of(Course course) {
        Map<String, Integer> targets = new HashMap<>();
        targets.put(COURSE.key(course.id()), course.dates().size());
        course.teachers()
                .forEach(teacher ->
                        targets.put(TEACHER.key(teacher), course.dates().size()));
        course.dates().forEach(date -> targets.put(COURSE_DATE.key(date.id()), 1));
        return targets;
    }

    /** The targets that a wish names, each once. */
    public static Map<String, Integer> of(Wish wish) {
        Map<String, Integer> targets = new HashMap<>();
        if (wish.course() != null) {
            targets.put(COURSE.key(wish.course()), 1);
        }
        if (wish.teacher() != null) {
            targets.put(TEACHER.key(wish.teacher()), 1);
        }
        wish.courseDates().forEach(date -> targets.put(COURSE_DATE.key(date), 1));
        return targets;
    }
}
