package org.roomplan.formats.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import biweekly.ICalendar;
import biweekly.component.Observance;
import biweekly.util.DateTimeComponents;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.contracts.snapshot.Weekday;

class ZonesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"Europe/Berlin", "America/Santiago", "Australia/Lord_Howe", "Africa/Casablanca", "UTC", "+05:30"
            })
    void theFeedDefinesTheRightOffsetForEveryHalfHourOfTheSemester(String zone) {
        Semester year = Sample.semester("year", zone, "2027-10-11", List.of());
        Sample sample = new Sample(year, "Logic", Sample.weekly(Weekday.MON, 10, 12, "2026-10-12", "2026-10-19", 1));
        TreeMap<Instant, ZoneOffset> defined =
                offsets(Subscriber.withTheFeedsOwnZone(sample.publish()).calendar());
        Instant end = year.lastDay().plusDays(1).atStartOfDay(year.timeZone()).toInstant();

        for (Instant at = year.firstDay().atStartOfDay(year.timeZone()).toInstant();
                !at.isAfter(end);
                at = at.plusSeconds(1800)) {
            assertThat(defined.floorEntry(at).getValue())
                    .as("at %s", at)
                    .isEqualTo(year.timeZone().getRules().getOffset(at));
        }
    }

    private static TreeMap<Instant, ZoneOffset> offsets(ICalendar calendar) {
        var definition = calendar.getTimezoneInfo()
                .getTimezone(calendar.getEvents().get(0).getDateStart())
                .getComponent();
        List<Observance> observances = new ArrayList<>(definition.getStandardTimes());
        observances.addAll(definition.getDaylightSavingsTime());
        TreeMap<Instant, ZoneOffset> offsets = new TreeMap<>();
        for (Observance observance : observances) {
            DateTimeComponents onset = observance.getDateStart().getValue().getRawComponents();
            offsets.put(
                    LocalDateTime.parse(onset.toString(true, true))
                            .toInstant(ZoneOffset.of(observance
                                    .getTimezoneOffsetFrom()
                                    .getValue()
                                    .toString())),
                    ZoneOffset.of(observance.getTimezoneOffsetTo().getValue().toString()));
        }
        return offsets;
    }
}
