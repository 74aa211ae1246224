package org.roomplan.contracts.snapshot;

/** A time of day in minutes after midnight. Unlike {@code LocalTime} it can be 24:00. */
public record ClockTime(int minutes) {
    public static ClockTime of(int hour, int minute) {
        return new ClockTime(hour * 60 + minute);
    }

    @Override
    public String toString() {
        return twoDigits(minutes / 60) + ":" + twoDigits(minutes % 60);
    }

    private static String twoDigits(int number) {
        return number < 10 ? "0" + number : Integer.toString(number);
    }
}
