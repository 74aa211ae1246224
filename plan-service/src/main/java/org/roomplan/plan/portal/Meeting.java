package org.roomplan.plan.portal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.engine.semester.IndexedDate;

/** A course date on one day. */
public record Meeting(@JsonUnwrapped PublishedDate published, LocalDate day, Instant startsAt, Instant endsAt) {
    static Listing<Meeting> of(Selection selection) {
        return pager -> IntStream.rangeClosed(
                        selection.days().first(), selection.days().last())
                .forEach(day -> {
                    for (IndexedDate date : selection.dates()) {
                        if (date.meetings().isOn(day)) {
                            pager.add(() -> on(day, date, selection.plan()));
                        }
                    }
                });
    }

    private static Meeting on(int number, IndexedDate date, PublishedPlan plan) {
        LocalDate day = plan.semester().day(number);
        return new Meeting(
                PublishedDate.of(date, plan),
                day,
                instant(day, date.meetings().start(), plan.calendar()),
                instant(day, date.meetings().end(), plan.calendar()));
    }

    /** The minutes are added before the zone is, since they are read off the clock even on a day when it changes. */
    private static Instant instant(LocalDate day, int minutes, Semester calendar) {
        return day.atStartOfDay()
                .plusMinutes(minutes)
                .atZone(calendar.timeZone())
                .toInstant();
    }
}
