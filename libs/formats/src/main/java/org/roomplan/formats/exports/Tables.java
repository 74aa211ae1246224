package org.roomplan.formats.exports;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.plan.Unplaced;
import org.roomplan.contracts.snapshot.Room;

/** The columns of the lists. */
final class Tables {
    private static final String BETWEEN_ITEMS = "; ";

    /** A room, and the course dates that it has. */
    record RoomUse(Room room, int courseDates, int meetings, Tally tally) {
        static RoomUse of(Room room, List<Booking> bookings) {
            Tally tally = new Tally();
            bookings.forEach(booking -> tally.add(booking.minutes(), booking.seats(), room.seats()));
            return new RoomUse(
                    room,
                    bookings.size(),
                    bookings.stream().mapToInt(booking -> booking.days().size()).sum(),
                    tally);
        }
    }

    private Tables() {}

    static List<Column<Booking>> courseDates(PlanView plan) {
        Period semester = Period.of(plan.semester());
        return List.of(
                new Column<>("Course", booking -> booking.course().id()),
                new Column<>("Also listed as", booking -> join(booking.course().aliases())),
                new Column<>("Title", booking -> booking.course().title()),
                new Column<>("Department", booking -> booking.course().department()),
                new Column<>("Teachers", booking -> join(booking.course().teachers())),
                new Column<>("Course date", booking -> booking.date().id()),
                new Column<>("Weekdays", booking -> Names.weekdays(booking.days())),
                new Column<>("Start", Booking::start),
                new Column<>("End", Booking::end),
                new Column<>("Room", booking -> ofRoom(booking, Room::id)),
                new Column<>("Room name", booking -> ofRoom(booking, Room::name)),
                new Column<>("Building", booking -> ofRoom(booking, plan::buildingName)),
                new Column<>("Seats needed", Booking::seats),
                new Column<>("Room seats", booking -> ofRoom(booking, Room::seats)),
                new Column<>(
                        "First day",
                        booking ->
                                booking.days().isEmpty() ? null : booking.days().get(0)),
                new Column<>(
                        "Last day",
                        booking -> booking.days().isEmpty()
                                ? null
                                : booking.days().get(booking.days().size() - 1)),
                new Column<>("Meetings", booking -> booking.days().size()),
                new Column<>("Meets", booking -> meets(semester, booking)),
                new Column<>("Why unplaced", booking -> ofUnplaced(booking, Unplaced::message)));
    }

    static List<Column<Booking>> unplaced(PlanView plan) {
        Period semester = Period.of(plan.semester());
        return List.of(
                new Column<>("Course date", booking -> booking.date().id()),
                new Column<>("Also listed as", booking -> join(booking.course().aliases())),
                new Column<>("Title", booking -> booking.course().title()),
                new Column<>("Department", booking -> booking.course().department()),
                new Column<>("Weekdays", booking -> Names.weekdays(booking.days())),
                new Column<>("Start", Booking::start),
                new Column<>("End", Booking::end),
                new Column<>("Meets", booking -> meets(semester, booking)),
                new Column<>("Seats needed", Booking::seats),
                new Column<>(
                        "Reason",
                        booking -> ofUnplaced(
                                booking,
                                why -> why.reason()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '-'))),
                new Column<>("Explanation", booking -> ofUnplaced(booking, Unplaced::message)),
                new Column<>("Rivals", booking -> ofUnplaced(booking, why -> join(why.rivals()))),
                new Column<>("Free alternatives", booking -> ofUnplaced(booking, why -> join(why.alternatives()))));
    }

    static List<Column<RoomUse>> roomUse(PlanView plan) {
        return List.of(
                new Column<>("Building", use -> plan.buildingName(use.room())),
                new Column<>("Room", use -> use.room().id()),
                new Column<>("Room name", use -> use.room().name()),
                new Column<>("Seats", use -> use.room().seats()),
                new Column<>("Course dates", RoomUse::courseDates),
                new Column<>("Meetings", RoomUse::meetings),
                new Column<>("Hours booked", use -> use.tally().bookedMinutes() / 60.0),
                new Column<>("Seats filled, %", use -> use.tally().seatsFilledPercent()));
    }

    /** A spreadsheet would take a lone "5 Oct" for a day of the present year. */
    private static String meets(Period semester, Booking booking) {
        String text = semester.describe(booking.days()).replace('\u00a0', ' ');
        return booking.days().size() == 1 ? "only " + text : text;
    }

    private static @Nullable Object ofRoom(Booking booking, Function<Room, @Nullable Object> value) {
        Room room = booking.room();
        return room == null ? null : value.apply(room);
    }

    private static @Nullable Object ofUnplaced(Booking booking, Function<Unplaced, Object> value) {
        Unplaced unplaced = booking.unplaced();
        return unplaced == null ? null : value.apply(unplaced);
    }

    private static String join(List<String> items) {
        return String.join(BETWEEN_ITEMS, items);
    }
}
