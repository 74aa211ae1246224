package org.roomplan.contracts.validation;

import java.util.HashMap;
import java.util.Map;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Wish;

/** All that a snapshot must hold to. One that passes has a plan, and none of its costs overflows. */
public final class SnapshotRules {
    private SnapshotRules() {}

    /** Returns the snapshot, or throws {@link InvalidInputException} with all its faults. */
    public static Snapshot requireValid(Snapshot snapshot) {
        Faults faults = new Faults();
        check(snapshot, faults);
        faults.throwIfAny();
        return snapshot;
    }

    public static void check(Snapshot snapshot, Faults faults) {
        Place root = Place.ROOT;
        SemesterRules semester = new SemesterRules(faults);
        ScheduleRules times = semester.check(root.field("semester"), snapshot.semester());
        semester.checkWeights(root.field("weights"), snapshot.weights());
        semester.checkEquipment(root.field("equipment"), snapshot.equipment());
        new RoomRules(faults, times)
                .check(
                        snapshot.buildings(),
                        root.field("buildings")::index,
                        snapshot.rooms(),
                        root.field("rooms")::index);
        new CourseRules(faults, times).check(root.field("courses"), snapshot.courses());
        KnownIds known = KnownIds.of(snapshot);
        new WishRules(faults, known).check(root.field("wishes"), snapshot.wishes());
        PreviousRules.check(root.field("previous"), snapshot.previous(), known, faults);
        new ValueRules(faults)
                .count(
                        root.field("wishes"),
                        "pairs of a wish and a course date",
                        wishedDates(snapshot),
                        Limits.WISHED_DATES);
    }

    private static long wishedDates(Snapshot snapshot) {
        Map<String, Integer> ofCourse = new HashMap<>();
        Map<String, Integer> ofTeacher = new HashMap<>();
        for (Course course : snapshot.courses()) {
            ofCourse.put(course.id(), course.dates().size());
            for (String teacher : course.teachers()) {
                ofTeacher.put(
                        teacher,
                        ofTeacher.getOrDefault(teacher, 0) + course.dates().size());
            }
        }
        long pairs = 0;
        for (Wish wish : snapshot.wishes()) {
            pairs += wish.courseDates().size();
            pairs += ofCourse.getOrDefault(wish.course(), 0);
            pairs += ofTeacher.getOrDefault(wish.teacher(), 0);
        }
        return pairs;
    }
}
