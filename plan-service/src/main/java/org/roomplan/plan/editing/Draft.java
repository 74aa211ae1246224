package org.roomplan.plan.editing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.validation.Wording;
import org.roomplan.engine.reviewing.Relocation;
import org.roomplan.plan.revisions.OpenRevision;
import org.roomplan.service.problems.Problem;

/** Rooms and pins while they are being changed. */
final class Draft {
    private final OpenRevision start;
    private final Map<String, String> rooms;
    private final Set<String> pinned;

    Draft(OpenRevision start) {
        this.start = start;
        rooms = start.rooms();
        pinned = new TreeSet<>(start.revision().pinned());
    }

    /** Takes along the dates that must share its room. No room unplaces them. */
    void move(String courseDate, @Nullable String room) {
        for (String date : start.review().tiedTo(courseDate)) {
            if (pinned.contains(date) && !Objects.equals(room, rooms.get(date))) {
                String tie = date.equals(courseDate) ? "" : ", and must share it with " + Wording.quote(courseDate);
                throw conflict(date, "is pinned to its room" + tie + ". Unpin it first");
            }
            if (room == null) {
                rooms.remove(date);
            } else {
                rooms.put(date, room);
            }
        }
    }

    void swap(String one, String other) {
        String room = rooms.get(one);
        move(one, rooms.get(other));
        move(other, room);
    }

    void pin(String courseDate) {
        if (!rooms.containsKey(courseDate)) {
            throw conflict(courseDate, "has no room to be pinned to. Move it to one first");
        }
        pinned.add(courseDate);
    }

    void unpin(String courseDate) {
        pinned.remove(courseDate);
    }

    List<String> pinned() {
        return List.copyOf(pinned);
    }

    List<Assignment> assignments() {
        return rooms.entrySet().stream()
                .map(entry -> new Assignment(entry.getKey(), entry.getValue()))
                .toList();
    }

    List<Relocation> movesSince(OpenRevision earlier) {
        Map<String, String> before = earlier.rooms();
        return Stream.concat(before.keySet().stream(), rooms.keySet().stream())
                .filter(date -> !Objects.equals(before.get(date), rooms.get(date)))
                .distinct()
                .sorted()
                .map(date -> new Relocation(date, before.get(date), rooms.get(date)))
                .toList();
    }

    private static RuntimeException conflict(String courseDate, String why) {
        return Problem.of(409, "Course date " + Wording.quote(courseDate) + " " + why + "; nothing was stored.")
                .exception();
    }
}
