package org.roomplan.engine.explaining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.roomplan.contracts.plan.Unplaced;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.engine.model.Block;
import org.roomplan.engine.model.Model;
import org.roomplan.engine.rules.Bookings;
import org.roomplan.engine.rules.Rules;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;
import org.roomplan.engine.semester.IndexedSemester;

/** Gives each unplaced course date of a plan its reason. */
public final class Explainer {
    private static final int MOST_ALTERNATIVES = 5;
    /** Keeps the plan of a huge, overfull semester from listing every room for every date. */
    private static final int MOST_ROOMS_LISTED = 500;

    private final Model model;
    private final Rules rules;
    private final int[] roomOf;
    private final Bookings bookings;
    private final FittingRooms fitting;

    /** Takes the room of each course date by index. */
    public Explainer(Model model, int[] roomOf) {
        this.model = model;
        this.roomOf = roomOf;
        rules = model.rules();
        bookings = Bookings.of(rules, roomOf);
        fitting = new FittingRooms(model);
    }

    public List<Unplaced> explainAll() {
        return rules.semester().dates().stream()
                .filter(date -> roomOf[date.index()] == IndexedSemester.NO_ROOM)
                .map(this::explain)
                .toList();
    }

    private Unplaced explain(IndexedDate date) {
        Block block = model.blocks().get(model.blockOf(date));
        if (fitting.of(date).isEmpty()) {
            return unplaced(
                    date,
                    Unplaced.Reason.NO_FITTING_ROOM,
                    Sentences.noFittingRoom(rules, date, block),
                    List.of(),
                    List.of());
        }
        List<IndexedRoom> rooms = fitting.list(fitting.of(date));
        Optional<IndexedRoom> free =
                rooms.stream().filter(room -> block.isFree(room, bookings)).findFirst();
        List<IndexedRoom> listed = rooms.subList(0, Math.min(rooms.size(), MOST_ROOMS_LISTED));
        List<IndexedDate> rivals = rivalsIn(listed, block);
        if (free.isPresent()) {
            return unplaced(
                    date,
                    Unplaced.Reason.ROOMS_TAKEN,
                    Sentences.notWorthIt(free.get().id()),
                    rivals,
                    listed);
        }
        Optional<Shortage> shortage = new ShortageSearch(rules, bookings, fitting).smallest(date, rivals);
        if (shortage.isPresent()) {
            Shortage found = shortage.get();
            return insistsOnRooms(date) && found.rivals().stream().allMatch(Explainer::insistsOnRooms)
                    ? imperativeClash(date, found.rivals(), found.rooms())
                    : unplaced(
                            date,
                            Unplaced.Reason.TOO_FEW_ROOMS,
                            Sentences.tooFewRooms(rules, date, found),
                            found.rivals(),
                            found.rooms());
        }
        if (insistsOnRooms(date)
                && rooms.stream()
                        .allMatch(
                                room -> rivalsIn(List.of(room), block).stream().anyMatch(this::isPinned))) {
            return imperativeClash(date, rivals.stream().filter(this::isPinned).toList(), listed);
        }
        return unplaced(
                date,
                Unplaced.Reason.ROOMS_TAKEN,
                Sentences.roomsTaken(dateIds(rivals), roomIds(listed)),
                rivals,
                listed);
    }

    private List<IndexedDate> rivalsIn(List<IndexedRoom> rooms, Block block) {
        Map<Integer, IndexedDate> rivals = new TreeMap<>();
        for (IndexedRoom room : rooms) {
            for (IndexedDate date : block.dates()) {
                bookings.rivals(date, room).forEach(rival -> rivals.put(rival.index(), rival));
            }
        }
        return List.copyOf(rivals.values());
    }

    private static boolean insistsOnRooms(IndexedDate date) {
        return date.imperativeWishes().stream()
                .anyMatch(wish ->
                        wish.wish().kind() == Wish.Kind.ROOM && !wish.wish().avoid());
    }

    private boolean isPinned(IndexedDate date) {
        return insistsOnRooms(date) && fitting.of(date).cardinality() == 1;
    }

    private Unplaced imperativeClash(IndexedDate date, List<IndexedDate> rivals, List<IndexedRoom> rooms) {
        String message = Sentences.imperativeClash(dateIds(rivals), roomIds(fitting.list(fitting.of(date))));
        return unplaced(date, Unplaced.Reason.IMPERATIVE_CLASH, message, rivals, rooms);
    }

    private Unplaced unplaced(
            IndexedDate date,
            Unplaced.Reason reason,
            String message,
            List<IndexedDate> rivals,
            List<IndexedRoom> rooms) {
        return new Unplaced(date.id(), reason, message, dateIds(rivals), roomIds(rooms), alternatives(date));
    }

    private List<String> alternatives(IndexedDate date) {
        IndexedDate yielding = date.keepingImperative(wish -> wish.wish().kind() == Wish.Kind.EQUIPMENT);
        return rules.semester().rooms().stream()
                .filter(room -> rules.allows(yielding, room) && bookings.isFree(date, room))
                .sorted(Comparator.comparingLong(room -> rules.cost(date, room)))
                .limit(MOST_ALTERNATIVES)
                .map(IndexedRoom::id)
                .toList();
    }

    private static List<String> dateIds(List<IndexedDate> dates) {
        return dates.stream().map(IndexedDate::id).toList();
    }

    private static List<String> roomIds(List<IndexedRoom> rooms) {
        return rooms.stream().map(IndexedRoom::id).toList();
    }
}
