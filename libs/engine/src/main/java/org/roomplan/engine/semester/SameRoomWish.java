package org.roomplan.engine.semester;

import java.util.List;
import org.roomplan.contracts.snapshot.Wish;

/**
 * A wish that some course dates have one room.
 *
 * @param points what each room after the first costs, if the wish is soft
 * @param dates the indexes of the course dates, ascending
 */
public record SameRoomWish(Wish wish, long points, List<Integer> dates) {
    public boolean imperative() {
        return wish.strength() == Wish.Strength.IMPERATIVE;
    }
}
