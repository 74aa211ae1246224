package org.roomplan.engine.improvement;

import org.roomplan.engine.model.Effort;
import org.roomplan.engine.model.Part;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.relaxation.Guide;
import org.roomplan.engine.semester.IndexedSemester;

/** Turns a fractional plan into a whole one: the largest shares that fit together, then chains of moves for the rest. */
public final class Rounding {
    private Rounding() {}

    /** Takes the problem of a whole part, and returns the room of each block. */
    public static int[] of(Problem problem, Guide guide, Preferences preferences, Effort effort) {
        Seating seating = Seating.empty(problem.part());
        for (int choice : guide.largestSharesFirst()) {
            int block = problem.blockOfChoice(choice);
            int room = problem.roomOf(choice);
            if (room != IndexedSemester.NO_ROOM
                    && seating.roomOf(block) == IndexedSemester.NO_ROOM
                    && seating.isFree(block, room)) {
                seating.move(block, room);
            }
        }
        effort.spend(20L * problem.choices());
        new Chains(problem.part(), seating, preferences, effort).placeUnplaced();
        return seating.rooms();
    }

    /** The plan with those of its unplaced blocks placed for which a chain of moves frees a room. */
    public static int[] repaired(Part part, int[] rooms, Preferences preferences, Effort effort) {
        Seating seating = new Seating(part, rooms);
        new Chains(part, seating, preferences, effort).placeUnplaced();
        return seating.rooms();
    }
}
