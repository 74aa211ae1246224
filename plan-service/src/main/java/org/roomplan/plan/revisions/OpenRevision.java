package org.roomplan.plan.revisions;

import java.util.HashMap;
import java.util.Map;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.validation.Wording;
import org.roomplan.engine.reviewing.Review;

/** A revision with all that it takes to explain, compare or change it. */
public record OpenRevision(RevisionTag tag, Revision revision, Plan plan, Snapshot snapshot, Review review) {
    /** The room of each placed course date, in a map of the caller's own. */
    public Map<String, String> rooms() {
        Map<String, String> rooms = new HashMap<>();
        plan.assignments().forEach(assignment -> rooms.put(assignment.courseDate(), assignment.room()));
        return rooms;
    }

    public String noSuchDate(String courseDate) {
        return "There is no course date " + Wording.quote(courseDate) + " in this plan.";
    }
}
