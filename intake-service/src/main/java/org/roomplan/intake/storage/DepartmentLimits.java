package org.roomplan.intake.storage;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.roomplan.contracts.validation.Wording.quote;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roomplan.contracts.events.Change;
import org.roomplan.contracts.events.TimetableChanged;
import org.roomplan.contracts.events.WishesChanged;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.CourseDate;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.contracts.validation.Place;

/** What a department may not do, though a planner may do it in the department's name. Only new or changed entries count. */
final class DepartmentLimits {
    /** Wishes add up, so a pile of them would be a weight by another name. */
    private static final int SOFT_WISHES_PER_DATE = 10;

    private final StoredSemester stored;
    private final String department;
    private final Faults faults = new Faults();

    private DepartmentLimits(StoredSemester stored, String department) {
        this.stored = stored;
        this.department = department;
    }

    static void require(StoredSemester stored, String department, List<Change> changes) {
        DepartmentLimits limits = new DepartmentLimits(stored, department);
        for (Change change : changes) {
            if (change instanceof TimetableChanged timetable) {
                limits.checkAliases(timetable.courses());
            } else if (change instanceof WishesChanged wishes
                    && !wishes.wishes().isEmpty()) {
                limits.checkWishes(wishes.wishes());
            }
        }
        limits.faults.throwIfAny();
    }

    private void checkAliases(List<Course> courses) {
        Map<String, String> owners = stored.entries(Kind.COURSE)
                .departmentsOf(courses.stream()
                        .flatMap(course -> course.aliases().stream())
                        .toList());
        for (Course course : courses) {
            course.aliases().stream()
                    .filter(alias -> !owners.getOrDefault(alias, department).equals(department))
                    .forEach(alias -> faults.add(
                            Place.ROOT.named("course", course.id()),
                            "its alias " + quote(alias)
                                    + " is another department's course. Ask the planner to join the two."));
        }
    }

    private void checkWishes(List<Wish> wishes) {
        List<Course> courses = stored.entries(Kind.COURSE).of(department);
        Set<String> own = Set.copyOf(Kind.COURSE.ids(courses));
        Set<String> foreign =
                stored
                        .courseLinks()
                        .to(wishes.stream()
                                .flatMap(wish -> datesNamedBy(wish).stream())
                                .toList())
                        .stream()
                        .filter(link -> !own.contains(link.entry()))
                        .map(Links.Link::target)
                        .collect(Collectors.toSet());
        for (Wish wish : wishes) {
            Place place = Place.ROOT.named("wish", wish.id());
            if (wish.weight() != null) {
                faults.add(
                        place,
                        "only the planner gives a wish a weight of its own. Leave it out, and choose a strength.");
            }
            if (!Collections.disjoint(foreign, datesNamedBy(wish))) {
                faults.add(
                        place,
                        "applies to a course of another department. Name only your own courses or course dates.");
            }
        }
        checkPiles(courses, wishes);
    }

    private void checkPiles(List<Course> courses, List<Wish> changed) {
        Map<String, Long> soft = stored.entries(Kind.WISH).of(department).stream()
                .filter(DepartmentLimits::isSoft)
                .flatMap(wish -> datesNamedBy(wish).stream())
                .collect(groupingBy(target -> target, counting()));
        Set<String> touched = changed.stream()
                .filter(DepartmentLimits::isSoft)
                .flatMap(wish -> datesNamedBy(wish).stream())
                .collect(Collectors.toSet());
        for (Course course : courses) {
            for (CourseDate date : course.dates()) {
                List<String> names = Stream.concat(
                                Stream.of(Target.COURSE.key(course.id()), Target.COURSE_DATE.key(date.id())),
                                course.teachers().stream().map(Target.TEACHER::key))
                        .toList();
                long wishes = names.stream()
                        .mapToLong(name -> soft.getOrDefault(name, 0L))
                        .sum();
                if (wishes > SOFT_WISHES_PER_DATE && !Collections.disjoint(touched, names)) {
                    faults.add(
                            Place.ROOT.named("course date", date.id()),
                            "has " + wishes + " soft wishes; a department may make " + SOFT_WISHES_PER_DATE + ".");
                }
            }
        }
    }

    private static boolean isSoft(Wish wish) {
        return wish.strength() != Wish.Strength.IMPERATIVE;
    }

    private static List<String> datesNamedBy(Wish wish) {
        if (wish.course() != null) {
            return List.of(Target.COURSE.key(wish.course()));
        }
        return wish.teacher() != null
                ? List.of(Target.TEACHER.key(wish.teacher()))
                : wish.courseDates().stream().map(Target.COURSE_DATE::key).toList();
    }
}
