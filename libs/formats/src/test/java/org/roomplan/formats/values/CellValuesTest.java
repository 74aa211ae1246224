package org.roomplan.formats.values;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        9:00 | 10:30 | 09:00-10:30
        09.00 | 10.15 | 09:00-10:15
        9am | 1 p.m. | 09:00-13:00
        12am | 12pm | 00:00-12:00
        13:00:00 | 14:29:59 | 13:00-14:30
        0900 | 1045 | 09:00-10:45
        9h30 | 11 Uhr | 09:30-11:00
        0.375 | 0,5 | 09:00-12:00
        1:00 | 2:15 PM | 13:00-14:15
        11 | 1pm | 11:00-13:00
        1pm | 3 | 13:00-15:00
        22:00 | 00:00 | 22:00-24:00
        16:0 | 18:5 | 16:00-18:05
        1899-12-31 08:00 | noon | 08:00-12:00
        """)
    void timesAreReadAsPeopleWriteThem(String start, String end, String expected) {
        Times.Span span = Times.read(start).until(Times.read(end));
        assertThat(span.start() + "-" + span.end()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10:15 | 9:30 | 09:30 is before the start, 10:15. Did you mean 21:30?
        1:00 | 3:00 | could be 01:00 or 13:00
        9.5 | 11 | is not a time
        9:75 | 11 | is not a time
        25:00 | 26:00 | is not a time
        9:00 | 9:00 | is the same as the start
        """)
    void unclearTimesAreRefused(String start, String end, String message) {
        assertThatThrownBy(() -> Times.read(start).until(Times.read(end))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
        MW 12:30pm-1:45pm; F 9am-10am = MW 12:30-13:45, F 09:00-10:00
        9-11 = 09:00-11:00
        Mo 10.15–11.45 Uhr, Mi 14 bis 16 = Mo 10:15-11:45, Mi 14:00-16:00
        Tue 9-10, 2-3pm = Tue 09:00-10:00, Tue 14:00-15:00
        9:00 - 10:00 Sat = Sat 09:00-10:00
        Mon-Fri 8:00 AM to 8:50 AM = Mon-Fri 08:00-08:50
        """)
    void aPatternFallsIntoItsSlots(String cell, String expected) {
        assertThat(Slot.read(cell).stream()
                        .map(slot -> (slot.days() + " " + slot.span().start() + "-"
                                        + slot.span().end())
                                .strip())
                        .collect(joining(", ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        MWF | [MON, WED, FRI]
        TR | [TUE, THU]
        TTh | [TUE, THU]
        TTH | [TUE, THU]
        TuTh | [TUE, THU]
        MTWRF | [MON, TUE, WED, THU, FRI]
        MTWThF | [MON, TUE, WED, THU, FRI]
        Mo/Mi | [MON, WED]
        MoWeFr | [MON, WED, FRI]
        M W F | [MON, WED, FRI]
        M-W-F | [MON, WED, FRI]
        Mon-Thu | [MON, TUE, WED, THU]
        Mo. - Mi. | [MON, TUE, WED]
        THURSDAY | [THU]
        Tues & Thurs | [TUE, THU]
        Montag und Donnerstag | [MON, THU]
        dienstags | [TUE]
        Fr | [FRI]
        SaSu | [SAT, SUN]
        U | [SUN]
        Sáb | [SAT]
        quarta-feira | [WED]
        Fri, Mon | [MON, FRI]
        """)
    void weekdaysAreNamesShortFormsOrLetters(String cell, String expected) {
        assertThat(Weekdays.THURSDAY.read(cell)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "Funday", "M-W", "TT", "Fri-Mon", "Mon Mon", "somewhere"})
    void unclearWeekdaysAreRefused(String cell) {
        assertThatThrownBy(() -> Weekdays.THURSDAY.read(cell)).isInstanceOf(BadValue.class);
    }

    @Test
    void onlyThInOneCaseIsUnclear() {
        assertThat(Stream.of("TH", "th", "MTH", "Th", "TTH", "THU", "TR").filter(Weekdays::isUnclear))
                .containsExactly("TH", "th", "MTH");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-10-05",
                "2026/10/5",
                "20261005",
                "05.10.2026",
                "5.10.26",
                "5. 10. 2026",
                "05/10/2026",
                "5-10-2026",
                "5 Oct 2026",
                "05-Oct-26",
                "5. Oktober 2026",
                "October 5, 2026",
                "Mon, 05.10.2026",
                "Monday, October 5, 2026",
                "2026-10-05 00:00",
                "2026-10-05T00:00:00",
                "46300"
            })
    void datesAreReadInEveryUsualForm(String cell) {
        assertThat(Dates.DAY_FIRST.read(cell)).isEqualTo("2026-10-05");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30", "05.10.", "Tue 2026-10-05", "soon", "2026-10-05 or later", "13/13/2026"})
    void whatIsNoDateIsRefused(String cell) {
        assertThatThrownBy(() -> Dates.DAY_FIRST.read(cell)).isInstanceOf(BadValue.class);
    }

    @Test
    void aListOfDatesMayHoldRanges() {
        assertThat(Dates.MONTH_FIRST.readAll("11/02/2026, 2026-12-31 - 2027-01-01"))
                .hasToString("[2026-11-02, 2026-12-31, 2027-01-01]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"30|30", "30.0|30", "30,00|30", "030|30", "3.0E+01|30", "1,200|1200", "1.200|1200", "1 000|1000"})
    void numbersLoseTheirDress(String cell, long expected) {
        assertThat(Numbers.read(cell, 0, 5000)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30.5", "1.234E0", "-3", "many", "20-30", "1.000", "9999"})
    void otherNumbersAreRefused(String cell) {
        assertThatThrownBy(() -> Numbers.read(cell, 0, 5000)).isInstanceOf(BadValue.class);
    }

    @Test
    void quotesAroundATitleStay() {
        assertThat(Texts.read("\"Hamlet\"")).isEqualTo("\"Hamlet\"");
        assertThat(Texts.readList("\"Smith, Hall\", 27\" screen; -", Texts.BETWEEN_ITEMS))
                .containsExactly("Smith, Hall", "27\" screen");
    }
}
