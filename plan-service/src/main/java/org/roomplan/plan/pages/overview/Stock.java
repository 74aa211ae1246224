package org.roomplan.plan.pages.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.roomplan.contracts.parts.RoomList;
import org.roomplan.contracts.parts.SemesterSettings;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.plan.intake.HandedIn;
import org.roomplan.plan.intake.IntakeClient;
import org.roomplan.plan.pages.frame.Address;

/** What intake holds of a semester. */
public record Stock(Semester semester, int rooms, int buildings, List<HandedIn> departments, List<String> awaited) {
    static Stock of(String id, IntakeClient intake) {
        Address address = Address.ofSemester(id);
        Semester semester = intake.get(address, SemesterSettings.class).semester();
        RoomList rooms = intake.get(address.then("rooms"), RoomList.class);
        List<HandedIn> departments = departments(id, intake);
        Set<String> awaited = new TreeSet<>();
        rooms.rooms().forEach(room -> awaited.addAll(room.departments()));
        Stream.of(intake.get(Address.of("semesters"), SemesterSettings[].class))
                .map(SemesterSettings::semester)
                .filter(other -> other.lastDay().isBefore(semester.firstDay())
                        && other.lastDay().plusMonths(6).isAfter(semester.firstDay()))
                .max(Comparator.comparing(Semester::lastDay))
                .ifPresent(last -> departments(last.id(), intake).forEach(department -> awaited.add(department.id())));
        departments.forEach(department -> awaited.remove(department.id()));
        awaited.remove("-");
        return new Stock(semester, rooms.rooms().size(), rooms.buildings().size(), departments, List.copyOf(awaited));
    }

    public int courses() {
        return departments.stream().mapToInt(HandedIn::courses).sum();
    }

    private static List<HandedIn> departments(String semester, IntakeClient intake) {
        return List.of(intake.get(Address.ofSemester(semester).then("departments"), HandedIn[].class));
    }
}
