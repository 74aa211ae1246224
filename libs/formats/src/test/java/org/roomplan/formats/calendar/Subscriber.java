package org.roomplan.formats.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import biweekly.Biweekly;
import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.ParseWarning;
import biweekly.io.TimezoneAssignment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;

/** Reads a feed with biweekly. */
record Subscriber(ICalendar calendar) {
    /**
     * A slash before the zone's id makes biweekly use the JDK's rules. Its own reading of a VTIMEZONE is an hour off
     * on the day of a clock change, so {@link ZonesTest} checks the definitions instead.
     */
    static Subscriber to(Calendars calendars, Feed feed) {
        return read(new String(calendars.write(feed).orElseThrow(), UTF_8).replace(";TZID=", ";TZID=/"));
    }

    static Subscriber withTheFeedsOwnZone(Calendars calendars) {
        return read(new String(calendars.write(Sample.COURSE).orElseThrow(), UTF_8));
    }

    private static Subscriber read(String text) {
        List<List<ParseWarning>> warnings = new ArrayList<>();
        ICalendar calendar = Biweekly.parse(text).warnings(warnings).first();
        assertThat(warnings.get(0)).as(text).isEmpty();
        if (!calendar.getEvents().isEmpty()) {
            assertThat(calendar.validate(ICalVersion.V2_0).getWarnings())
                    .as(text)
                    .isEmpty();
        }
        return new Subscriber(calendar);
    }

    static VEvent onlyEvent(Calendars calendars) {
        List<VEvent> events = to(calendars, Sample.COURSE).calendar.getEvents();
        assertThat(events).hasSize(1);
        return events.get(0);
    }

    /** Each as "start/end" in UTC, in order. */
    List<String> meetings() {
        List<String> meetings = new ArrayList<>();
        for (VEvent event : calendar.getEvents()) {
            Duration length = Duration.between(
                    event.getDateStart().getValue().toInstant(),
                    event.getDateEnd().getValue().toInstant());
            TimezoneAssignment zone = calendar.getTimezoneInfo().getTimezone(event.getDateStart());
            event.getDateIterator(zone == null ? TimeZone.getTimeZone("UTC") : zone.getTimeZone())
                    .forEachRemaining(start -> meetings.add(
                            start.toInstant() + "/" + start.toInstant().plus(length)));
        }
        return meetings.stream().sorted().toList();
    }
}
