package org.roomplan.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.formats.mapping.Mapping;
import org.roomplan.formats.mapping.MappingFile;
import org.roomplan.formats.mapping.TableKind;

class MappingTest {
    private static final String MAPPING = """
        rooms:
          room: [Haus, Nr]
          seats: Stühle
          equipment: {marked: [Tafel, ..., Orgel], translate: {Tafel: board}}
        timetable:
          course: {column: Fach, fill-down: yes}
          seats: {value: 20}
          days: {column: WT, translate: {1: Mon, 02: Tue}}
          start: {column: [h1, m1], join: ":"}
          minutes: Länge
          teacher: {column: Wer, split: ","}
          skip:
            - {column: Art, contains: exkurs, reason: away}
        """;
    private static final String ROOMS = "Haus;Nr;Stühle;Tafel;Klavier;Orgel\nA;007;30;X;;x\nB;007;20;;ja;";
    private static final String TIMETABLE =
            "Fach;WT;h1;m1;Länge;Wer;Art\nMusik;1;9;5;45;P, Q;\n;02;14;0;90;;\nGeo;1;8;0;60;;Exkursion";

    @Test
    void aMappingJoinsTranslatesReadsMarksAndSkips() {
        Read read = Read.files(Read.SEMESTER + MAPPING, Setting.STANDALONE, TIMETABLE, ROOMS);

        assertThat(read.snapshot().rooms())
                .extracting(Room::id, Room::building, Room::equipment)
                .containsExactly(
                        tuple("A 007", "A", List.of("board", "Orgel")), tuple("B 007", "B", List.of("Klavier")));
        assertThat(read.dates()).containsExactly("Musik/1 [MON] 09:05-09:50 20", "Musik/2 [TUE] 14:00-15:30 20");
        assertThat(read.snapshot().courses().get(0).teachers()).containsExactly("P", "Q");
        assertThat(read.report().reasons(Report.Fate.SKIPPED)).isEqualTo(Map.of("away", 1L));
    }

    @Test
    void aRenamedColumnIsReported() {
        assertThat(Read.files(Read.SEMESTER + MAPPING, Setting.STANDALONE, TIMETABLE.replace("Länge", "Längen"))
                        .faults())
                .containsExactly(
                        "t0.csv, row 1: has no column \"Länge\", which the mapping names. Did you mean \"Längen\"?");
    }

    @Test
    void aWrittenMappingReadsBackTheSame() {
        Mapping mapping = MappingFile.read(
                "m",
                Read.SEMESTER + "dates: month-first\nth: thursday\nencoding: windows-1250\n"
                        + "present-rooms: wishes\nother-rooms: skip\nskip-sheets: ['#1', 'a: b']\nwishes: {course: [], kind: {column: K, word: 2}}\n"
                        + MAPPING);
        assertThat(MappingFile.read("m", MappingFile.write(mapping))).isEqualTo(mapping);
    }

    @Test
    void strangeHeadersGetAProposalThatWorksOnceItIsGiven() {
        String table =
                "Kód;Předmět;Den;Od;Do;Počet\nA1;Logika pro všechny;Mon;09:00;10:30;30\nB2;Etika a právo;Tue;11:00;12:30;12";
        Read first = Read.timetable(table);

        assertThat(first.faults()).singleElement().asString().contains("no header is known for: course, seats");
        assertThat(Read.files(MappingFile.write(first.conversion().mapping()), Setting.STANDALONE, Read.ROOMS, table)
                        .dates())
                .containsExactly("A1/1 [MON] 09:00-10:30 30", "B2/1 [TUE] 11:00-12:30 12");
    }

    @Test
    void aTimetableWithStrangeTimesIsNoListOfRooms() {
        assertThat(Read.timetable("course,room,seats,quando\nA,7,5,Mon 9:00-10:00")
                        .report()
                        .tables()
                        .get(1)
                        .kind())
                .isEqualTo(TableKind.TIMETABLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        timetabel: {}                    | m, line 2: "timetabel" is not known here. Did you mean "timetable"?
        timetable: {seets: x}            | Did you mean "seats"?
        dates: american                  | Write one of: day-first, month-first.
        rooms: {seats: [a, b}            | is not YAML
        rooms: {seats: }                 | names no column
        rooms: {skip: [{column: a}]}     | a skip rule needs
        encoding: klingon                | is not an encoding
        """)
    void aFaultInAMappingNamesItsLine(String line, String message) {
        assertThatThrownBy(() -> MappingFile.read("m", "# comment\n" + line))
                .hasMessageStartingWith("m, line 2")
                .hasMessageContaining(message);
    }
}
