package org.roomplan.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Weights;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.contracts.validation.InvalidInputException;

class SnapshotFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'version': 1         | 'version': 2            | version                     | version 2 is unknown
            'version': 1,        | ``                      | version                     | is missing
            'holidays'           | 'holdiays'              | semester.holdiays           | Did you mean "holidays"?
            'seatWaste'          | 'colour'                | weights.colour              | The fields here are strong,
            Europe/Berlin        | Europe/Berlim           | semester.timeZone           | Did you mean "Europe/Berlin"?
            2027-02-05           | 2026-02-05              | semester.lastDay            | before the first day, 2026-10-12
            2027-02-05           | 2127-02-05              | semester.lastDay            | the limit is 731
            2027-02-05           | 2027-02-30              | semester.lastDay            | not in the calendar
            2026-10-12           | 12.10.2026              | semester.firstDay           | found "12.10.2026"
            2026-12-24           | 2025-12-24              | semester.holidays[0]        | outside the semester
            Minutes': 15         | Minutes': -15           | semester.changeoverMinutes  | -15 is negative
            'seatWaste': 70      | 'seatWaste': -1         | weights.seatWaste           | -1 is negative
            'seatWaste': 70      | 'move': 10000000001     | weights.move                | too large
            'seatWaste': 70      | 'move': 1e999999999     | weights.move                | far out of range
            'value': 3           | 'value': -3             | equipment[0].value          | -3 is negative
            'seats': 40          | 'seats': -40            | rooms[0].seats              | -40 is negative
            'seats': 40          | 'seats': 40.5           | rooms[0].seats              | whole number, but found 40.5
            'seats': 40          | 'seats': '40'           | rooms[0].seats              | found "40"
            'seats': 40          | 'seats': null           | rooms[0].seats              | found null
            'seats': 40          | 'seats': 4294967336     | rooms[0].seats              | far out of range
            'seats': 40          | 'seats': 40, 'seats': 4 | rooms[0].seats              | given twice
            'main', 'seats': 40  | 'mian', 'seats': 40     | rooms[0].building           | Did you mean "main"?
            ['piano']            | 'piano'                 | rooms[0].equipment          | expected a list
            ['piano']            | ['piano', 'piano']      | rooms[0].equipment[1]       | listed twice
            'seats': 40          | 'seats': 4, 'parts': ['west'] | rooms[2].parts[0]     | has parts of its own
            ['east', 'west']     | ['hall']                | rooms[2].parts[0]           | part of itself
            ['east', 'west']     | ['attic']               | rooms[2].parts[0]           | no room "attic"
            24:00                | 24:01                   | rooms[1].closed[0].end      | found "24:01"
            'buildings': [       | 'buildings': [{'id': 'main'}, | buildings[1].id       | also the id of buildings[0]
            'buildings': [       | 'buildings': [{'id': ''}, | buildings[0].id           | is empty
            'buildings': [       | 'buildings': [7,        | buildings[0]                | expected an object
            'Hall'               | 'H\\u0000'              | rooms[2].name               | NUL character
            'Hall'               | 'H\\ud83d'              | rooms[2].name               | half of a surrogate pair
            ['ada']              | ['ada', 'ada']          | courses[0].teachers[1]      | listed twice
            'MON'                | 'Mon'                   | courses[0].dates[0].days[0] | Did you mean "MON"?
            'days': ['MON'],     | ``                      | courses[0].dates[0].days    | is missing
            11:00                | 09:00                   | courses[0].dates[0].end     | not after the start, 09:00
            09:00                | 9am                     | courses[0].dates[0].start   | found "9am"
            2027-01-25           | 2026-10-13              | courses[0].dates[0].lastDay | before the first day
            2026-10-19           | 2026-10-11              | courses[0].dates[0].firstDay | outside the semester
            'everyWeeks': 2      | 'everyWeeks': 0         | courses[0].dates[0].everyWeeks | 0 is too small
            2026-12-18           | 2027-12-18              | courses[0].dates[1].on[0]   | outside the semester
            'on':                | 'days': ['MON'], 'on':  | courses[0].dates[1].days    | Keep one of the two
            'course': 'choir'    | 'course': 'chior'       | wishes[0].course            | Did you mean "choir"?
            'course': 'choir',   | ``                      | wishes[0]                   | applies to nothing
            'id': 'w1'           | 'id': 'w1', 'teacher': 'ada' | wishes[0]              | has course and teacher
            'kind': 'room'       | 'kind': 'rom'           | wishes[0].kind              | Did you mean "room"?
            'anyOf': ['hall'],   | ``                      | wishes[0].anyOf             | is missing
            ['hall']             | ['main']                | wishes[0].anyOf[0]          | no room "main"
            'strong'             | 'imperative'            | wishes[0].weight            | has no weight
            'teacher': 'ada'     | 'teacher': 'bo'         | wishes[1].teacher           | no course with teacher "bo"
            'avoid': true        | 'avoid': 'yes'          | wishes[1].avoid             | true or false
            'id': 'w2'           | 'id': 'w1'              | wishes[1].id                | also the id of wishes[0]
            'choir/2']           | 'choir/1']              | wishes[2].courseDates[1]    | listed twice
            'same-room'          | 'same-room', 'avoid': true | wishes[2].avoid          | no opposite
            'room': 'east'       | 'room': 'attic'         | previous[0].room            | no room "attic"
            'previous': [        | 'previous': [{'courseDate': 'choir/1', 'room': 'hall'}, | previous[1].courseDate | already listed
            """)
    void oneSlipIsOneFaultAtItsPlace(String right, String wrong, String path, String message) {
        assertThat(Samples.faults(Samples.SNAPSHOT.replace(right, wrong)))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.place().split(" ")[0]).isEqualTo(path);
                    assertThat(fault.message()).contains(message);
                });
    }

    @Test
    void faultsOfFormAndBrokenRulesAreToldTogetherWithTheirIds() {
        String spoilt = Samples.SNAPSHOT.replace("'title'", "'titel'").replace("11:00", "08:00");

        assertThat(Samples.faults(spoilt))
                .extracting(Fault::place)
                .containsExactly(
                        "courses[0].titel (course \"choir\")",
                        "courses[0].dates[0].end (course \"choir\", course date \"choir/1\")");
    }

    @Test
    void aLongListOfFaultsIsCutAndSaysHowManyMore() {
        List<Fault> faults =
                Samples.faults(Samples.SNAPSHOT.replace("'buildings': [", "'buildings': [" + "0,".repeat(250)));

        assertThat(faults).hasSize(201);
        assertThat(faults.get(200).message()).startsWith("50 more");
    }

    @Test
    void controlCharactersNeverReachAMessage() {
        assertThat(Samples.faults(Samples.SNAPSHOT.replace("'title'", "'\\u001b[2J\\n'"))
                        .toString())
                .contains("\\u001b[2J\\u000a")
                .doesNotContain("\u001b", "\n");
    }

    @Test
    void anEmptySemesterAndADateThatNeverMeetsAreValid() {
        String empty = """
                {'version': 1, 'buildings': [], 'rooms': [], 'courses': [],
                 'semester': {'id': 's', 'firstDay': '2026-10-12', 'lastDay': '2026-10-12', 'timeZone': 'UTC', 'holidays': ['2026-10-12']}}""";
        String course =
                "'courses': [{'id': 'c', 'seats': 0, 'dates': [{'id': 'd', 'days': ['MON'], 'start': '9:00', 'end': '24:00'}]}]";

        assertThat(Samples.read(empty).weights()).isEqualTo(Weights.DEFAULT);
        assertThat(Samples.read(empty.replace("'courses': []", course)).courses())
                .hasSize(1);
    }

    @Test
    void anyDamageGivesASnapshotOrFaultsButNoOtherError() {
        Random random = new Random(7);
        byte[] whole = Samples.bytes(Samples.SNAPSHOT);
        byte[] noise = "{}[],:\"-.e019 \\\0é".getBytes(StandardCharsets.UTF_8);
        for (int round = 0; round < 3_000; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = noise[random.nextInt(noise.length)];
            try {
                Snapshot snapshot = Samples.read(damaged);
                assertThat(Samples.read(SnapshotJson.write(snapshot))).isEqualTo(snapshot);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Source:", "Feature", "Exception");
            }
        }
    }
}
