package org.roomplan.plan.portal;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Weekday;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;
import org.roomplan.formats.exports.Tally;

/** How long rooms are booked in one hour of the week, over all weeks of the range, and how full they are then. */
public record HourUse(
        Weekday weekday,

        @Schema(description = "0 to 23, on the semester's clock")
        int hour,

        long bookedMinutes,
        @Nullable Double seatsFilledPercent) {
    private static final int HOUR = 60;

    private record Slot(Weekday weekday, int hour) {}

    static Listing<HourUse> of(Selection selection) {
        return pager -> {
            Map<Slot, Tally> tallies =
                    new TreeMap<>(Comparator.comparing(Slot::weekday).thenComparingInt(Slot::hour));
            for (IndexedDate date : selection.dates()) {
                selection.plan().roomOf(date).ifPresent(room -> add(selection, date, room, tallies));
            }
            tallies.forEach((slot, tally) -> pager.add(
                    () -> new HourUse(slot.weekday(), slot.hour(), tally.bookedMinutes(), tally.seatsFilledPercent())));
        };
    }

    private static void add(Selection selection, IndexedDate date, IndexedRoom room, Map<Slot, Tally> tallies) {
        int start = date.meetings().start();
        int end = date.meetings().end();
        selection
                .days()
                .daysOf(date)
                .mapToObj(selection.plan().semester()::day)
                .collect(Collectors.groupingBy(DayRange::weekdayOf, Collectors.counting()))
                .forEach((weekday, meetings) -> {
                    for (int hour = start / HOUR; hour * HOUR < end; hour++) {
                        int minutes = Math.min(end, (hour + 1) * HOUR) - Math.max(start, hour * HOUR);
                        tallies.computeIfAbsent(new Slot(weekday, hour), absent -> new Tally())
                                .add(meetings * minutes, date.seats(), room.seats());
                    }
                });
    }
}
