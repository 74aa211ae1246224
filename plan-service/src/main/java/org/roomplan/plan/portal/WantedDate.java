package org.roomplan.plan.portal;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.ClockTime;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.CourseDate;
import org.roomplan.contracts.snapshot.Schedule;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Weekday;
import org.roomplan.contracts.validation.Limits;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedSemester;

/** Turns a search for a free room into a course date, so that the engine's own rules can judge each room for it. */
final class WantedDate {
    private static final String ID = "wanted";

    private WantedDate() {}

    static IndexedDate of(Selection selection) {
        Query query = selection.query();
        IndexedDate date = of(
                selection.plan().semester().snapshot(),
                query.text(Parameter.DEPARTMENT).orElse(null),
                query.number(Parameter.SEATS, 0, Limits.SEATS, 0),
                schedule(selection));
        if (date.meetings().days().length == 0) {
            throw Query.refusal(Parameter.WEEKDAY, "the semester has no such day in this range, holidays apart.");
        }
        return date;
    }

    static IndexedDate of(Snapshot whole, @Nullable String department, int seats, Schedule schedule) {
        Course course = new Course(ID, null, department, List.of(), seats, List.of(new CourseDate(ID, null, schedule)));
        Snapshot alone = new Snapshot(
                whole.version(),
                whole.semester(),
                whole.weights(),
                List.of(),
                List.of(),
                List.of(),
                List.of(course),
                List.of(),
                List.of());
        return new IndexedSemester(alone).dates().get(0);
    }

    private static Schedule schedule(Selection selection) {
        Query query = selection.query();
        ClockTime start = query.clock(Parameter.START);
        ClockTime end = query.clock(Parameter.END);
        if (end.minutes() <= start.minutes()) {
            throw Query.refusal(Parameter.END, end + " is not after the start, " + start + ".");
        }
        List<LocalDate> days = query.days(Parameter.DAY);
        List<Weekday> weekdays = query.weekdays();
        if (days.isEmpty() == weekdays.isEmpty()) {
            throw Query.refusal(Parameter.DAY, "give either day, as in day=2026-10-19, or weekday, as in weekday=MON.");
        }
        if (days.isEmpty()) {
            IndexedSemester semester = selection.plan().semester();
            return new Schedule.Weekly(
                    start,
                    end,
                    weekdays,
                    semester.day(selection.days().first()),
                    semester.day(selection.days().last()),
                    1,
                    List.of());
        }
        checkDays(query, days, selection.plan().calendar());
        return new Schedule.Dated(start, end, days);
    }

    private static void checkDays(Query query, List<LocalDate> days, Semester calendar) {
        for (Parameter limit : List.of(Parameter.FROM, Parameter.TO)) {
            if (query.text(limit).isPresent()) {
                throw Query.refusal(limit, "goes with weekday, not with day. Leave it out.");
            }
        }
        for (LocalDate day : days) {
            if (day.isBefore(calendar.firstDay()) || day.isAfter(calendar.lastDay())) {
                throw Query.refusal(
                        Parameter.DAY,
                        day + " is outside the semester, which runs from " + calendar.firstDay() + " to "
                                + calendar.lastDay() + ".");
            }
        }
    }
}
