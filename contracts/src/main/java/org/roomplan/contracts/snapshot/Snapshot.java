package org.roomplan.contracts.snapshot;

import java.util.List;
import org.roomplan.contracts.plan.Assignment;

/** One frozen semester: everything that a plan depends on. */
public record Snapshot(
        int version,
        Semester semester,
        Weights weights,
        List<Equipment> equipment,
        List<Building> buildings,
        List<Room> rooms,
        List<Course> courses,
        List<Wish> wishes,
        List<Assignment> previous) {
    public static final int VERSION = 1;

    public Snapshot {
        equipment = List.copyOf(equipment);
        buildings = List.copyOf(buildings);
        rooms = List.copyOf(rooms);
        courses = List.copyOf(courses);
        wishes = List.copyOf(wishes);
        previous = List.copyOf(previous);
    }
}
