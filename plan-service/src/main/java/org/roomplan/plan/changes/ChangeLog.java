package org.roomplan.plan.changes;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.events.Change;
import org.roomplan.contracts.events.PreviousChanged;
import org.roomplan.contracts.events.RoomsChanged;
import org.roomplan.contracts.events.SemesterWithdrawn;
import org.roomplan.contracts.events.TimetableChanged;
import org.roomplan.contracts.events.Topic;
import org.roomplan.contracts.events.WishesChanged;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Building;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.messaging.Subscription;
import org.roomplan.service.events.HandledEvents;

/** Follows intake's changes. */
@Singleton
final class ChangeLog {
    void listen(@Observes StartupEvent event, HandledEvents events) {
        events.subscribe(Subscription.inOrder("roomplan.plan.changes", Topic.CHANGES, Change.class), ChangeLog::note);
    }

    private static void note(Handle sql, Change change) {
        ChangeTable table = new ChangeTable(sql);
        if (change instanceof TimetableChanged timetable) {
            table.add(
                    change,
                    "courses",
                    timetable.department(),
                    ids(timetable.courses(), Course::id),
                    timetable.withdrawn());
        } else if (change instanceof WishesChanged wishes) {
            table.add(change, "wishes", wishes.department(), ids(wishes.wishes(), Wish::id), wishes.withdrawn());
        } else if (change instanceof RoomsChanged rooms) {
            table.add(change, "buildings", null, ids(rooms.buildings(), Building::id), rooms.withdrawnBuildings());
            table.add(change, "rooms", null, ids(rooms.rooms(), Room::id), rooms.withdrawnRooms());
        } else if (change instanceof PreviousChanged previous) {
            table.add(change, "previous", null, ids(previous.previous(), Assignment::courseDate), previous.withdrawn());
        } else if (change instanceof SemesterWithdrawn) {
            table.add(change, "semester", null, List.of(), List.of(change.semester()));
        } else {
            table.add(change, "semester", null, List.of(change.semester()), List.of());
        }
    }

    private static <T> List<String> ids(List<T> entries, Function<T, String> id) {
        return entries.stream().map(id).toList();
    }
}
