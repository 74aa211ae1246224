package org.roomplan.contracts.json;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Building;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.CourseDate;
import org.roomplan.contracts.snapshot.Equipment;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.contracts.snapshot.Schedule;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Wish;

/** Brings a semester into one order, and drops what only repeats a default. No plan's cost changes by it. */
public final class Canonical {
    private Canonical() {}

    public static Snapshot of(Snapshot snapshot) {
        Semester semester = of(snapshot.semester());
        return new Snapshot(
                snapshot.version(),
                semester,
                snapshot.weights(),
                sorted(
                        snapshot.equipment().stream().filter(item -> item.value() != Equipment.DEFAULT_VALUE),
                        Equipment::id),
                sorted(snapshot.buildings().stream(), Building::id),
                sorted(snapshot.rooms().stream().map(room -> withoutDefaults(of(room), semester)), Room::id),
                sorted(snapshot.courses().stream().map(course -> withoutDefaults(of(course), semester)), Course::id),
                sorted(snapshot.wishes().stream().map(Canonical::of), Wish::id),
                sorted(snapshot.previous().stream(), Assignment::courseDate));
    }

    /** The semester with its holidays in order. */
    public static Semester of(Semester semester) {
        return new Semester(
                semester.id(),
                semester.firstDay(),
                semester.lastDay(),
                semester.timeZone(),
                set(semester.holidays()),
                semester.changeoverMinutes(),
                semester.maxOverfillPercent());
    }

    /** The room with its lists in order. */
    public static Room of(Room room) {
        return withClosures(room, room.closed().stream().map(Canonical::inOrder));
    }

    /** The course with its lists in order. */
    public static Course of(Course course) {
        return withDates(course, date -> new CourseDate(date.id(), date.seats(), inOrder(date.schedule())));
    }

    /** The wish with its lists in order. */
    public static Wish of(Wish wish) {
        return new Wish(
                wish.id(),
                wish.course(),
                wish.teacher(),
                set(wish.courseDates()),
                wish.kind(),
                set(wish.anyOf()),
                wish.avoid(),
                wish.strength(),
                wish.weight());
    }

    private static Room withoutDefaults(Room room, Semester semester) {
        return withClosures(room, room.closed().stream().map(closure -> withoutDefaults(closure, semester)));
    }

    private static Course withoutDefaults(Course course, Semester semester) {
        return withDates(
                course,
                date -> new CourseDate(
                        date.id(), unless(date.seats(), course.seats()), withoutDefaults(date.schedule(), semester)));
    }

    private static Schedule withoutDefaults(Schedule schedule, Semester semester) {
        if (!(schedule instanceof Schedule.Weekly weekly)) {
            return schedule;
        }
        return new Schedule.Weekly(
                weekly.start(),
                weekly.end(),
                weekly.days(),
                unless(weekly.firstDay(), semester.firstDay()),
                unless(weekly.lastDay(), semester.lastDay()),
                weekly.everyWeeks(),
                weekly.except());
    }

    private static Schedule inOrder(Schedule schedule) {
        if (schedule instanceof Schedule.Weekly weekly) {
            return new Schedule.Weekly(
                    weekly.start(),
                    weekly.end(),
                    set(weekly.days()),
                    weekly.firstDay(),
                    weekly.lastDay(),
                    weekly.everyWeeks(),
                    set(weekly.except()));
        }
        return new Schedule.Dated(schedule.start(), schedule.end(), set(((Schedule.Dated) schedule).on()));
    }

    private static Room withClosures(Room room, Stream<Schedule> closures) {
        Map<String, Schedule> byJson = new TreeMap<>();
        closures.forEach(closure -> byJson.put(
                new String(JsonOutput.bytes(closure, ScheduleJson::write), StandardCharsets.UTF_8), closure));
        return new Room(
                room.id(),
                room.name(),
                room.building(),
                room.seats(),
                set(room.equipment()),
                set(room.departments()),
                set(room.parts()),
                List.copyOf(byJson.values()));
    }

    private static Course withDates(Course course, UnaryOperator<CourseDate> change) {
        List<CourseDate> dates = sorted(course.dates().stream().map(change), CourseDate::id);
        return new Course(
                course.id(),
                course.title(),
                course.department(),
                set(course.teachers()),
                course.seats(),
                dates,
                set(course.aliases()));
    }

    private static <T> @Nullable T unless(@Nullable T value, T usual) {
        return usual.equals(value) ? null : value;
    }

    private static <T> List<T> sorted(Stream<T> entries, Function<T, String> id) {
        return entries.sorted(Comparator.comparing(id)).toList();
    }

    private static <T extends Comparable<? super T>> List<T> set(List<T> values) {
        return values.size() < 2 ? values : List.copyOf(new TreeSet<>(values));
    }
}
