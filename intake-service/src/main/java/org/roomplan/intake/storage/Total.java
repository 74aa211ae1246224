package org.roomplan.intake.storage;

import org.roomplan.contracts.validation.Faults;
import org.roomplan.contracts.validation.Limits;
import org.roomplan.contracts.validation.Place;
import org.roomplan.contracts.validation.ValueRules;

/** What is limited across all departments of a semester. */
public enum Total {
    COURSES("courses", Limits.COURSES),
    COURSE_DATES("course dates", Limits.COURSE_DATES),
    WISHES("wishes", Limits.WISHES),
    WISHED_DATES("pairs of a wish and a course date", Limits.WISHED_DATES),
    /** Leaves room for the largest settings, so that a snapshot can always be read back. */
    BYTES("bytes of JSON", Limits.UNPACKED_BYTES - (16 << 20));

    private final String plural;
    private final long limit;

    Total(String plural, long limit) {
        this.plural = plural;
        this.limit = limit;
    }

    void check(long amount, Faults faults) {
        new ValueRules(faults).count(Place.ROOT, plural + " in the semester with this push", amount, limit);
    }
}
