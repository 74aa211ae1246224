package org.roomplan.engine.improvement;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.roomplan.engine.model.Part;
import org.roomplan.engine.problem.Problem;
import org.roomplan.engine.relaxation.Guide;
import org.roomplan.engine.semester.IndexedSemester;

/** Turns a fractional plan into a whole one: the largest shares that fit together, then the cheapest free rooms. */
public final class Rounding {
    private Rounding() {}

    /** Takes the problem of a whole part, and returns the room of each block. */
    public static int[] of(Problem problem, Guide guide) {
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
        return completed(problem.part(), seating);
    }

    /** Places what is still unplaced, dearest first. */
    static int[] completed(Part part, Seating seating) {
        IntStream.range(0, part.blocks())
                .filter(block -> seating.roomOf(block) == IndexedSemester.NO_ROOM)
                .boxed()
                .sorted(Comparator.comparingLong(block -> -part.cost(block, IndexedSemester.NO_ROOM)))
                .toList()
                .forEach(seating::placeCheapest);
        return seating.rooms();
    }
}
