package org.roomplan.engine.checking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.engine.rules.SameRoom;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedSemester;
import org.roomplan.engine.semester.RoomWish;
import org.roomplan.engine.semester.SameRoomWish;

/** What became of each wish in a plan. */
final class WishOutcomes {
    private final Set<String> notMet = new HashSet<>();
    private final List<UnmetWish> unmet = new ArrayList<>();

    WishOutcomes(IndexedSemester semester, int[] roomOf) {
        addRoomWishes(semester, roomOf);
        for (SameRoomWish wish : semester.sameRoomWishes()) {
            int rooms = SameRoom.roomsUsed(wish, roomOf);
            if (!SameRoom.isMet(wish, roomOf)) {
                notMet.add(wish.wish().id());
            }
            if (rooms > 1 && !wish.imperative()) {
                List<String> dates = wish.dates().stream()
                        .map(date -> semester.dates().get(date).id())
                        .toList();
                unmet.add(new UnmetWish(
                        wish.wish().id(),
                        dates,
                        SameRoom.cost(wish, roomOf),
                        String.join(", ", dates) + " wished for one room, but have " + rooms + "."));
            }
        }
        unmet.sort(Comparator.comparingLong(UnmetWish::points).reversed().thenComparing(UnmetWish::wish));
    }

    private void addRoomWishes(IndexedSemester semester, int[] roomOf) {
        Map<RoomWish, List<String>> missed = new LinkedHashMap<>();
        for (IndexedDate date : semester.dates()) {
            int room = roomOf[date.index()];
            for (List<RoomWish> wishes : List.of(date.imperativeWishes(), date.softWishes())) {
                for (RoomWish wish : wishes) {
                    if (room == IndexedSemester.NO_ROOM) {
                        notMet.add(wish.wish().id());
                    } else if (!wish.isMetBy(semester.rooms().get(room))) {
                        notMet.add(wish.wish().id());
                        missed.computeIfAbsent(wish, key -> new ArrayList<>()).add(date.id());
                    }
                }
            }
        }
        missed.forEach((wish, dates) -> {
            if (wish.wish().strength() != Wish.Strength.IMPERATIVE) {
                unmet.add(new UnmetWish(
                        wish.wish().id(), dates, wish.points() * dates.size(), message(wish.wish(), dates)));
            }
        });
    }

    private static String message(Wish wish, List<String> dates) {
        return String.join(", ", dates) + (wish.avoid() ? " wished to avoid " : " wished for ")
                + wish.kind().name().toLowerCase(Locale.ROOT) + " " + String.join(" or ", wish.anyOf()) + ".";
    }

    /** The soft wishes that placed dates miss, dearest first. */
    List<UnmetWish> unmet() {
        return unmet;
    }

    /** How many wishes have a date that is unplaced or not placed as wished. */
    int notMet() {
        return notMet.size();
    }
}
