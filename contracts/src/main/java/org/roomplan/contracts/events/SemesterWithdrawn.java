package org.roomplan.contracts.events;

/** A semester was withdrawn with its rooms, timetables and wishes. Its snapshots stay. */
@EventType(name = "org.roomplan.semester.withdrawn.v1", topic = Topic.CHANGES)
public record SemesterWithdrawn(String semester, long revision) implements Change {}
