package org.roomplan.formats.exports;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.roomplan.contracts.json.SnapshotJson;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.plan.Unplaced;
import org.roomplan.contracts.snapshot.ClockTime;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.CourseDate;
import org.roomplan.contracts.snapshot.Schedule;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Weekday;

/** A hall of two parts and an annex, to which a test adds courses. */
final class Campus {
    private static final Snapshot EMPTY =
            SnapshotJson.read(new ByteArrayInputStream("""
            {"version": 1,
             "semester": {"id": "winter", "firstDay": "2026-10-12", "lastDay": "2027-02-05", "timeZone": "Europe/Berlin",
                          "holidays": ["2026-12-28", "2026-12-29"]},
             "buildings": [{"id": "a", "name": "Main"}, {"id": "b", "name": "R&D: 'annex' [1/2]"}], "courses": [],
             "rooms": [{"id": "007", "building": "a", "seats": 40}, {"id": "1.10", "building": "a", "seats": 40},
                       {"id": "hall", "building": "a", "seats": 80, "parts": ["007", "1.10"]},
                       {"id": "lab", "name": "Optics", "building": "b", "seats": 20,
                        "closed": [{"days": ["FRI"], "start": "14:00", "end": "24:00"},
                                   {"on": ["2026-11-03"], "start": "00:00", "end": "24:00"}]}]}
            """.getBytes(StandardCharsets.UTF_8)));

    private final List<Course> courses = new ArrayList<>();
    private final List<Assignment> assignments = new ArrayList<>();
    private final List<Unplaced> unplaced = new ArrayList<>();

    static Semester semester() {
        return EMPTY.semester();
    }

    static Schedule weekly(Weekday day, int start, int end) {
        return new Schedule.Weekly(
                ClockTime.of(start, 0), ClockTime.of(end, 0), List.of(day), null, null, 1, List.of());
    }

    static Schedule fortnightly(String firstMonday) {
        return new Schedule.Weekly(
                ClockTime.of(10, 0),
                ClockTime.of(12, 0),
                List.of(Weekday.MON),
                LocalDate.parse(firstMonday),
                null,
                2,
                List.of());
    }

    /** Logic in room 007, optics in the lab, and no room for the fair. */
    static Campus usual() {
        return new Campus()
                .with("logic", "Logic", "maths", "007", weekly(Weekday.MON, 10, 12), "PHIL-7")
                .with("optics", "Light", "physics", "lab", weekly(Weekday.TUE, 22, 24))
                .with("fair", "Fair", "maths", null, weekly(Weekday.WED, 9, 10));
    }

    /** With a null room, it is unplaced. */
    Campus with(String id, String title, String department, String room, Schedule schedule, String... aliases) {
        String date = id + "/1";
        courses.add(new Course(
                id,
                title,
                department,
                List.of("Dr Żak"),
                10,
                List.of(new CourseDate(date, null, schedule)),
                List.of(aliases)));
        if (room == null) {
            unplaced.add(new Unplaced(
                    date, Unplaced.Reason.NO_FITTING_ROOM, "No room fits.", List.of(), List.of(), List.of()));
        } else {
            assignments.add(new Assignment(date, room));
        }
        return this;
    }

    Snapshot snapshot() {
        return new Snapshot(
                1,
                semester(),
                EMPTY.weights(),
                List.of(),
                EMPTY.buildings(),
                EMPTY.rooms(),
                courses,
                List.of(),
                List.of());
    }

    Plan plan() {
        return new Plan(1, "winter", Plan.Status.FEASIBLE, 1, 0, 0, assignments, unplaced);
    }

    byte[] export(ExportFormat format, Scope scope) {
        return format.write(new PlanView(snapshot(), plan(), scope), Instant.parse("2026-09-01T12:00:00Z"));
    }
}
