package org.roomplan.formats.calendar;

/** Whose calendar it is. */
public record Feed(Kind kind, String id) {
    /** What can have a calendar. */
    public enum Kind {
        ROOM,
        COURSE,
        TEACHER,
        DEPARTMENT
    }
}
