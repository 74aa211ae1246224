package org.roomplan.engine.semester;

import java.util.List;
import java.util.function.Predicate;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.Wish;

/**
 * A course date with what the rules ask about it worked out.
 *
 * @param wantedEquipmentValue the summed value of the distinct items that its wishes ask for
 * @param previousRoom the index of its room in the previous plan, or {@link IndexedSemester#NO_ROOM}
 */
public record IndexedDate(
        int index,
        String id,
        Course course,
        int seats,
        Meetings meetings,
        List<RoomWish> imperativeWishes,
        List<RoomWish> softWishes,
        long wantedEquipmentValue,
        int previousRoom) {
    /** Whether an imperative wish names the rooms that it must have. */
    public boolean insistsOnRooms() {
        return imperativeWishes.stream()
                .anyMatch(wish ->
                        wish.wish().kind() == Wish.Kind.ROOM && !wish.wish().avoid());
    }

    /** This date as if it had given up its imperative wishes for rooms and buildings. */
    public IndexedDate withoutPlaceWishes() {
        return keepingImperative(wish -> wish.wish().kind() == Wish.Kind.EQUIPMENT);
    }

    /** This date as if it had only those imperative wishes that pass the test. */
    public IndexedDate keepingImperative(Predicate<RoomWish> kept) {
        return new IndexedDate(
                index,
                id,
                course,
                seats,
                meetings,
                imperativeWishes.stream().filter(kept).toList(),
                softWishes,
                wantedEquipmentValue,
                previousRoom);
    }
}
