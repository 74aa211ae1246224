package org.roomplan.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.CourseDate;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.contracts.snapshot.Semester;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.contracts.validation.InvalidInputException;
import org.roomplan.formats.mapping.Mapping;
import org.roomplan.formats.sheets.TableFile;

class TimetableTest {
    private static final String HEADER = "course,seats,days,start,end";

    @Test
    void roomsThatLookLikeOneNumberStayApart() {
        assertThat(Read.timetable(HEADER + "\nA,5,Mon,9,10").snapshot().rooms())
                .extracting(Room::id)
                .containsExactly("1.10", "1.1", "007", "7");
    }

    @Test
    void theSemesterSpansTheDatesInTheTable() {
        Semester semester = Read.files(
                        "",
                        Setting.STANDALONE,
                        HEADER
                                + ",first day,last day\nA,5,Mon,9,10,2026-10-19,2026-11-30\nB,5,Mon,9,10,2026-11-02,2027-01-25")
                .snapshot()
                .semester();
        assertThat(semester.firstDay() + " " + semester.lastDay()).isEqualTo("2026-10-19 2027-01-25");
    }

    @Test
    void aTableWithoutDatesAsksForTheSemester() {
        assertThat(Read.files("", Setting.STANDALONE, HEADER + "\nA,5,Mon,9,10").faults())
                .singleElement()
                .asString()
                .contains("--first-day");
    }

    @Test
    void aMistypedYearIsTracedToItsRow() {
        assertThat(Read.files(
                                "",
                                Setting.STANDALONE,
                                "course,seats,date,time\nA,5,2026-10-19,9-10\nB,5,2062-10-19,9-10")
                        .faults())
                .singleElement()
                .asString()
                .contains("2062-10-19 (t0.csv, row 3)");
    }

    @Test
    void equipmentInARowIsAStrongWishInTheRoomsSpelling() {
        assertThat(Read.timetable(HEADER + ",equipment\nA,5,Mon,9,10,\"BEAMER, video | overhead\"\nA,5,Tue,9,10,beamer")
                        .snapshot()
                        .wishes())
                .extracting(Wish::course, Wish::courseDates, Wish::anyOf, Wish::strength)
                .containsExactly(
                        tuple("A", List.of(), List.of("beamer"), Wish.Strength.STRONG),
                        tuple(null, List.of("A/1"), List.of("video", "overhead"), Wish.Strength.STRONG));
    }

    @Test
    void emptyAndUnnamedTeachersAreNobody() {
        assertThat(Read.timetable(HEADER
                                + ",teacher\nA,5,Mon,9,10,\nB,5,Mon,9,10,N.N.\nC,5,Mon,9,10,\"Doe, J.; Roe, R.\"")
                        .snapshot()
                        .courses())
                .extracting(Course::teachers)
                .containsExactly(List.of(), List.of(), List.of("Doe, J.", "Roe, R."));
    }

    @Test
    void aMessyGermanTableReadsLikeACleanOne() {
        Read read = Read.timetable("""
            Stundenplan Wintersemester;;;;;

            KURSNUMMER; Veranstaltung ;Dozent/in;Teilnehmer (max.);Wochentag;Uhrzeit
            Grundstudium;;;;;
             A ;Logik;T  One;30,0;Mo/Mi;9-11
            Kursnummer;Veranstaltung;Dozent/in;Teilnehmer (max.);Wochentag;Uhrzeit
            B;Ethik;;12;Do;14.15 - 15.45 Uhr
            C;Praktikum;;12;n.V.;
            Summe;;;54;;
            """);
        assertThat(read.dates()).containsExactly("A/1 [MON, WED] 09:00-11:00 30", "B/1 [THU] 14:15-15:45 12");
        assertThat(read.snapshot().courses().get(0))
                .extracting(Course::title, Course::teachers)
                .containsExactly("Logik", List.of("T One"));
        assertThat(read.report().rows())
                .extracting(row -> row.row() + " " + row.reason())
                .containsExactlyInAnyOrder(
                        "1 above the header",
                        "4 a heading or remark",
                        "6 repeats the header",
                        "8 no time yet (TBA)",
                        "9 a sum");
    }

    @Test
    void oneStrayByteDoesNotGarbleTheRestOfAFile() {
        byte[] content = "room,seats\nHörsaal,5\nRäumchen,5\nCaf?,5".getBytes(UTF_8);
        content[content.length - 3] = (byte) 0xe9;

        assertThat(Tables.convert(List.of(new TableFile("r.csv", content)), Mapping.NONE, Setting.STANDALONE)
                        .report()
                        .problems())
                .extracting(Fault::place)
                .containsExactly("r.csv, line 4");
    }

    @Test
    void aNulCharacterIsTracedToItsCell() {
        assertThat(Read.timetable(HEADER
                                + ",title\nA,5,Mon,9,10,A title that is long enough to pass for text\0 all the same")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("t1.csv, row 2, column \"title\": holds a NUL");
    }

    @Test
    void aSecondHeaderMayOrderItsColumnsDifferently() {
        assertThat(Read.timetable(HEADER + "\nA,5,Mon,9,10\ncourse,start,end,days,seats\nB,11,12,Tue,7")
                        .dates())
                .containsExactly("A/1 [MON] 09:00-10:00 5", "B/1 [TUE] 11:00-12:00 7");
    }

    @Test
    void aPatternGivesOneCourseDateForEachPart() {
        assertThat(Read.timetable("course,enrollment,meeting pattern\nA,5,MW 12:30pm-1:45pm; F 9am-10am")
                        .dates())
                .containsExactly("A/1 [MON, WED] 12:30-13:45 5", "A/2 [FRI] 09:00-10:00 5");
    }

    @Test
    void datedMeetingsFoldByWeekdayAndTime() {
        Read read = Read.timetable("""
            course,seats,date,start,end
            A,5,2026-10-19,9:00,10:00
            A,5,2026-10-12,9:00,10:00
            A,5,2026-10-12,9:00,10:00
            A,5,2026-10-13,9:00,10:00
            A,5,,9:00,10:00
            """);
        assertThat(read.dates())
                .containsExactly("A/1 [2026-10-12, 2026-10-19] 09:00-10:00 5", "A/2 [2026-10-13] 09:00-10:00 5");
        assertThat(read.report().rows())
                .extracting(Report.RowOutcome::reason, Report.RowOutcome::into)
                .containsExactly(
                        tuple("a further meeting of a course date", "A/1"),
                        tuple("repeats another row", "A/1"),
                        tuple("no date yet", null));
    }

    @Test
    void parallelGroupsEachGetACourseDate() {
        assertThat(Read.timetable(HEADER + ",remark\nA,5,Mon,9,10,first half\nA,5,Mon,9,10,second half")
                        .dates())
                .hasSize(2);
    }

    @Test
    void crossListedSectionsShareTheDatesAtWhichTheyMeetTogether() {
        Read read = Read.files(
                Read.SEMESTER,
                Setting.STANDALONE,
                Read.ROOMS,
                HEADER
                        + ",cross-listed with\nA,10,Mon,9,10,B\nB,7,Mon,9,10,\nB,7,Fri,9,10,\nC,3,Tue,9,10,A\nD,4,Mon,9,10,",
                "course,building,strength\nb,annex,weak");
        assertThat(read.dates())
                .containsExactly(
                        "A/1 [MON] 09:00-10:00 17",
                        "A/2 [FRI] 09:00-10:00 7",
                        "C/1 [TUE] 09:00-10:00 3",
                        "D/1 [MON] 09:00-10:00 4");
        assertThat(read.snapshot().courses().get(0).aliases()).containsExactly("B");
        assertThat(read.snapshot().wishes())
                .extracting(Wish::course, Wish::anyOf)
                .containsExactly(tuple("A", List.of("Annex")));
    }

    @Test
    void crossListedSectionsInTwoRoomsDoNotMeetTogether() {
        assertThat(Read.timetable(HEADER + ",xlist,room\nA,10,Mon,9,10,G1,7\nB,7,Mon,9,10,G1,007")
                        .dates())
                .hasSize(2);
    }

    @Test
    void presentRoomsAreAPlanOrPreviousOrWishes() {
        String table = HEADER + ",room\nA,5,Mon,9,10,007\nB,5,Mon,9,10,Online\nC,5,Mon,9,10,Gym";
        List<Assignment> held = List.of(new Assignment("A/1", "007"));

        Read asPlan = Read.timetable(table);
        assertThat(asPlan.conversion().presentRooms()).isEqualTo(held);
        assertThat(asPlan.snapshot().previous()).isEmpty();
        assertThat(asPlan.report().reasons(Report.Fate.SKIPPED)).isEqualTo(Map.of("online", 1L));
        assertThat(asPlan.report().notes()).anyMatch(note -> note.contains("\"Gym\""));
        assertThat(Read.timetable(table, "present-rooms: previous").snapshot().previous())
                .isEqualTo(held);
        assertThat(Read.timetable(table, "present-rooms: wishes").snapshot().wishes())
                .extracting(Wish::anyOf)
                .containsExactly(List.of("007"));
        assertThat(Read.timetable(table, "other-rooms: skip").dates()).hasSize(1);
    }

    @Test
    void faultyRowsNameTheirPlaceAndAreLeftOutOnlyOnRequest() {
        Read read = Read.timetable(
                HEADER
                        + ",last day\nA,many,Mon,9,10,\nB,5,Mon,10:15,9:30,\nC,5,Mon,9,10,2027-09-01\nD,5,Mon,9,10,\n#REF!,5,Mon,9,10,");
        assertThat(read.faults())
                .containsExactly(
                        "t1.csv, row 2, column \"seats\": \"many\" is not a whole number from 0.",
                        "t1.csv, row 3, column \"end\": 09:30 is before the start, 10:15. Did you mean 21:30?",
                        "t1.csv, row 4, column \"last day\": 2027-09-01 is outside the semester, which runs from 2026-10-12 to 2027-02-05.",
                        "t1.csv, row 6, column \"course\": #REF! is a formula that failed. Mend it, or type the value.");
        assertThatThrownBy(read::snapshot).isInstanceOf(InvalidInputException.class);
        assertThat(read.conversion().accept(true).courses())
                .extracting(Course::id)
                .containsExactly("D");
    }

    @Test
    void slashedDatesAreSettledByTheFileOrBySettingOrNotAtAll() {
        String table = "course,seats,date,time\nA,5,11/12/2026,9-10\n";
        assertThat(Read.timetable(table).faults())
                .singleElement()
                .asString()
                .contains("row 2, column \"date\"", "day-first or month-first");
        assertThat(Read.timetable(table, "dates: month-first").dates().get(0)).contains("2026-11-12");
        assertThat(Read.timetable(table + "B,5,20/11/2026,9-10").dates().get(0)).contains("2026-12-11");
        assertThat(Read.timetable(table + "B,5,20/11/2026,9-10\nC,5,11/20/2026,9-10")
                        .faults())
                .singleElement()
                .asString()
                .contains("both ways");
        assertThat(Read.timetable("course,seats,day,date,time\nA,5,Thu,11/12/2026,9-10")
                        .dates()
                        .get(0))
                .contains("2026-11-12");
    }

    @Test
    void thIsSettledByTheFileOrBySettingOrNotAtAll() {
        String table = HEADER + "\nA,5,TH,9,10\n";
        assertThat(Read.timetable(table + "B,5,MWF,9,10").faults())
                .singleElement()
                .asString()
                .contains("thursday or tuesday-thursday");
        assertThat(Read.timetable(table, "th: tuesday-thursday").dates().get(0)).contains("[TUE, THU]");
        assertThat(Read.timetable(table + "B,5,H,9,10").dates().get(0)).contains("[TUE, THU]");
        assertThat(Read.timetable(table + "B,5,TTH,9,10").dates().get(0)).contains("[THU]");
    }

    @Test
    void aDepartmentHandsInOnlyItsOwnCoursesAndKeepsItsDateIds() {
        Snapshot stored = Read.timetable(HEADER + ",department\nA,5,Mon,9,10,arts\nA,5,Tue,9,10,arts")
                .snapshot();
        Read read = Read.files(
                "",
                new Setting(stored, "arts"),
                "room,seats\n007,1",
                HEADER + ",department\nA,5,Fri,9,10,\nA,5,Tue,9,10,Arts\nB,5,Tue,9,10,law");

        assertThat(read.faults()).singleElement().asString().contains("\"law\" is not the department");
        assertThat(read.conversion().accept(true).rooms()).isEqualTo(stored.rooms());
        Snapshot taken = Read.files("", new Setting(stored, "arts"), HEADER + "\nA,5,Tue,9,10\nA,5,Fri,9,10")
                .snapshot();
        assertThat(taken.courses().get(0).dates()).extracting(CourseDate::id).containsExactly("A/2", "A/1");
        assertThat(taken.rooms()).isEqualTo(stored.rooms());
    }
}
