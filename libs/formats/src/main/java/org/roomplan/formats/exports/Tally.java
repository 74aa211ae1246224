package org.roomplan.formats.exports;

import org.jspecify.annotations.Nullable;

/** Adds up booked time, and the seats that are filled and offered during it. */
public final class Tally {
    private long minutes;
    // Seats times minutes can outgrow a long within the format's limits, and only their ratio is wanted.
    private double filled;
    private double offered;

    public void add(long booked, int seatsNeeded, int seatsInRoom) {
        minutes += booked;
        filled += (double) booked * seatsNeeded;
        offered += (double) booked * seatsInRoom;
    }

    public long bookedMinutes() {
        return minutes;
    }

    /** To one decimal, and absent where no seat was offered. */
    public @Nullable Double seatsFilledPercent() {
        return offered == 0 ? null : Math.round(1000 * filled / offered) / 10.0;
    }
}
