package org.roomplan.plan.portal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedRoom;

/** Adds up booked time, and the seats that are filled and offered during it. */
final class Tally {
    private long minutes;
    // Seats times minutes can outgrow a long within the format's limits, and only their ratio is wanted.
    private double filled;
    private double offered;

    /** The selected meetings, summed by something that their rooms have. */
    static Map<String, Tally> by(Function<Room, String> key, Selection selection) {
        Map<String, Tally> tallies = new HashMap<>();
        for (IndexedDate date : selection.dates()) {
            long minutes = selection.days().daysOf(date).count()
                    * (date.meetings().end() - date.meetings().start());
            selection
                    .plan()
                    .roomOf(date)
                    .ifPresent(room -> tallies.computeIfAbsent(key.apply(room.room()), absent -> new Tally())
                            .add(minutes, date, room));
        }
        return tallies;
    }

    void add(long booked, IndexedDate date, IndexedRoom room) {
        minutes += booked;
        filled += (double) booked * date.seats();
        offered += (double) booked * room.seats();
    }

    long bookedMinutes() {
        return minutes;
    }

    /** To one decimal, and absent where no seat was offered. */
    @Nullable
    Double seatsFilledPercent() {
        return offered == 0 ? null : Math.round(1000 * filled / offered) / 10.0;
    }
}
