package org.roomplan.plan.portal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.validation.Wording;
import org.roomplan.engine.rules.Bookings;
import org.roomplan.engine.rules.Rules;
import org.roomplan.engine.rules.SameRoom;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;
import org.roomplan.engine.semester.IndexedSemester;
import org.roomplan.engine.semester.SameRoomWish;
import org.roomplan.service.problems.Problem;

/** One whole plan, indexed for queries. Nothing changes it once it is built, so all threads share it. */
final class PublishedPlan {
    private final Version version;
    private final Rules rules;
    private final int[] roomOf;
    private final Bookings bookings;
    private final List<IndexedDate> byStart;
    private final Map<Facet, Map<String, List<IndexedDate>>> indexes = new EnumMap<>(Facet.class);

    PublishedPlan(Version version, Snapshot snapshot, List<Assignment> assignments) {
        this.version = version;
        rules = new Rules(snapshot);
        roomOf = rules.semester().roomsOf(assignments);
        bookings = new Bookings(rules);
        byStart = rules.semester().dates().stream()
                .sorted(Comparator.comparingInt(date -> date.meetings().start()))
                .toList();
        for (IndexedDate date : byStart) {
            roomOf(date).ifPresent(room -> bookings.book(date, room));
        }
        for (Facet facet : Facet.values()) {
            Map<String, List<IndexedDate>> index = new HashMap<>();
            facet.idsIn(snapshot).forEach(id -> index.put(id, new ArrayList<>()));
            for (IndexedDate date : byStart) {
                facet.idsOf(date, this)
                        .distinct()
                        .forEach(id -> index.computeIfAbsent(id, absent -> new ArrayList<>())
                                .add(date));
            }
            indexes.put(facet, index);
        }
    }

    Version version() {
        return version;
    }

    IndexedSemester semester() {
        return rules.semester();
    }

    Semester calendar() {
        return semester().snapshot().semester();
    }

    Optional<IndexedRoom> roomOf(IndexedDate date) {
        int room = roomOf[date.index()];
        return room == IndexedSemester.NO_ROOM
                ? Optional.empty()
                : Optional.of(semester().rooms().get(room));
    }

    /** All course dates, by start and then by id. */
    List<IndexedDate> dates() {
        return byStart;
    }

    /** The course dates of one room, teacher or the like, in the same order. An unknown id is a 404. */
    List<IndexedDate> dates(Facet facet, String id) {
        Map<String, List<IndexedDate>> index = Objects.requireNonNull(indexes.get(facet));
        List<IndexedDate> dates = index.get(id);
        if (dates == null) {
            String remedy = Wording.suggest(id, index.keySet(), "Ids are case-sensitive, and must be percent-encoded.");
            throw Problem.of(404, "The published plan has no " + facet.noun() + " " + Wording.quote(id) + ". " + remedy)
                    .exception();
        }
        return dates;
    }

    /** Whether the date could be added to the plan in this room without breaking a hard rule. */
    boolean hasSpaceFor(IndexedDate date, IndexedRoom room) {
        return rules.allows(date, room) && bookings.rivals(date, room).isEmpty();
    }

    boolean meets(SameRoomWish wish) {
        return SameRoom.roomsUsed(wish, roomOf) <= 1
                && wish.dates().stream().allMatch(date -> roomOf[date] != IndexedSemester.NO_ROOM);
    }
}
