package org.roomplan.plan.portal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;
import org.roomplan.formats.exports.Tally;

/**
 * The part of a plan that a query is about.
 *
 * @param dates those that pass every filter, by start and then by id
 */
record Selection(PublishedPlan plan, Query query, List<IndexedDate> dates, DayRange days) {
    static Selection of(PublishedPlan plan, Query query) {
        DayRange days = DayRange.of(query, plan.calendar());
        List<IndexedDate> dates = plan.dates();
        Predicate<IndexedDate> passes = date -> true;
        for (Facet facet : Facet.values()) {
            for (String id : query.all(facet.parameter())) {
                List<IndexedDate> own = plan.dates(facet, id);
                dates = own.size() < dates.size() ? own : dates;
                passes = passes.and(date -> facet.idsOf(date, plan).anyMatch(id::equals));
            }
        }
        return new Selection(plan, query, dates.stream().filter(passes).toList(), days);
    }

    /** The rooms that pass the filters by room and building, by id. */
    Stream<IndexedRoom> rooms() {
        return plan.semester().rooms().stream()
                .filter(room -> allows(Parameter.ROOM, room.id())
                        && allows(Parameter.BUILDING, room.room().building()));
    }

    /** The selected meetings, summed by something that their rooms have. */
    Map<String, Tally> talliesBy(Function<Room, String> key) {
        Map<String, Tally> tallies = new HashMap<>();
        for (IndexedDate date : dates) {
            long minutes = days.daysOf(date).count()
                    * (date.meetings().end() - date.meetings().start());
            plan.roomOf(date)
                    .ifPresent(room -> tallies.computeIfAbsent(key.apply(room.room()), absent -> new Tally())
                            .add(minutes, date.seats(), room.seats()));
        }
        return tallies;
    }

    boolean allows(Parameter filter, @Nullable String id) {
        return query.text(filter).map(wanted -> wanted.equals(id)).orElse(true);
    }
}
