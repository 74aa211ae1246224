package org.roomplan.engine.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedSemester;

/** Finds what a plan says of itself that is not so. */
final class Misstatements {
    private Misstatements() {}

    static List<String> in(Plan plan, IndexedSemester semester, long cost) {
        List<String> found = new ArrayList<>();
        String id = semester.snapshot().semester().id();
        if (!plan.semester().equals(id)) {
            found.add("The plan is for semester " + plan.semester() + ", but the snapshot is of " + id + ".");
        }
        checkLists(plan, semester, found);
        if (plan.cost() != cost) {
            found.add("The plan states cost " + plan.cost() + ", but costs " + cost + ".");
        }
        if (plan.bound() > cost) {
            found.add("The plan states bound " + plan.bound() + ", but itself costs less, " + cost + ".");
        }
        if (plan.status() != Plan.Status.of(plan.cost(), plan.bound())) {
            found.add("The status " + plan.status().name().toLowerCase(Locale.ROOT) + " does not fit cost "
                    + plan.cost() + " and bound " + plan.bound() + ".");
        }
        return found;
    }

    private static void checkLists(Plan plan, IndexedSemester semester, List<String> found) {
        List<String> listed = new ArrayList<>();
        for (Assignment assignment : plan.assignments()) {
            listed.add(assignment.courseDate());
            if (semester.roomIndex(assignment.room()) < 0) {
                found.add(assignment.courseDate() + " is in room " + assignment.room()
                        + ", which the snapshot does not have.");
            }
        }
        plan.unplaced().forEach(unplaced -> listed.add(unplaced.courseDate()));
        int[] times = new int[semester.dates().size()];
        for (String id : listed) {
            int date = semester.dateIndex(id);
            if (date < 0) {
                found.add("The plan lists " + id + ", which the snapshot does not have.");
            } else {
                times[date]++;
            }
        }
        for (IndexedDate date : semester.dates()) {
            if (times[date.index()] == 0) {
                found.add(date.id() + " is neither assigned nor listed as unplaced.");
            } else if (times[date.index()] > 1) {
                found.add(date.id() + " is listed " + times[date.index()] + " times.");
            }
        }
    }
}
