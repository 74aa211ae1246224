package org.roomplan.contracts.snapshot;

import java.time.DayOfWeek;

/** A day of the week, named as in the files. */
public enum Weekday {
    MON(DayOfWeek.MONDAY),
    TUE(DayOfWeek.TUESDAY),
    WED(DayOfWeek.WEDNESDAY),
    THU(DayOfWeek.THURSDAY),
    FRI(DayOfWeek.FRIDAY),
    SAT(DayOfWeek.SATURDAY),
    SUN(DayOfWeek.SUNDAY);

    private final DayOfWeek dayOfWeek;

    Weekday(DayOfWeek dayOfWeek) {
        this.dayOfWeek = dayOfWeek;
    }

    public static Weekday of(DayOfWeek dayOfWeek) {
        return values()[dayOfWeek.getValue() - 1];
    }

    public DayOfWeek dayOfWeek() {
        return dayOfWeek;
    }
}
