package org.roomplan.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.contracts.validation.InvalidInputException;

/** A small snapshot that uses every field, and ways to spoil it. Texts use ' for ". */
final class Samples {
    static final String SNAPSHOT = """
            {'version': 1,
             'semester': {'id': 'winter', 'firstDay': '2026-10-12', 'lastDay': '2027-02-05', 'timeZone': 'Europe/Berlin',
                          'holidays': ['2026-12-24'], 'changeoverMinutes': 15, 'maxOverfillPercent': 10},
             'weights': {'seatWaste': 70},
             'equipment': [{'id': 'piano', 'value': 3}],
             'buildings': [{'id': 'main', 'name': 'Hauptgebäude'}],
             'rooms': [
              {'id': 'east', 'building': 'main', 'seats': 40, 'equipment': ['piano'], 'departments': ['music']},
              {'id': 'west', 'building': 'main', 'seats': 50, 'closed': [{'days': ['FRI'], 'start': '14:00', 'end': '24:00'}]},
              {'id': 'hall', 'name': 'Hall', 'building': 'main', 'seats': 90, 'parts': ['east', 'west']}],
             'courses': [
              {'id': 'choir', 'title': 'Choir 🎵', 'department': 'music', 'teachers': ['ada'], 'seats': 35, 'dates': [
                {'id': 'choir/1', 'days': ['MON'], 'start': '09:00', 'end': '11:00', 'firstDay': '2026-10-19',
                 'lastDay': '2027-01-25', 'everyWeeks': 2, 'except': ['2026-11-02']},
                {'id': 'choir/2', 'seats': 80, 'on': ['2026-12-18'], 'start': '18:00', 'end': '20:00'}]}],
             'wishes': [
              {'id': 'w1', 'course': 'choir', 'kind': 'room', 'anyOf': ['hall'], 'strength': 'strong', 'weight': 500},
              {'id': 'w2', 'teacher': 'ada', 'kind': 'building', 'anyOf': ['main'], 'avoid': true, 'strength': 'weak'},
              {'id': 'w3', 'courseDates': ['choir/1', 'choir/2'], 'kind': 'same-room', 'strength': 'imperative'}],
             'previous': [{'courseDate': 'choir/1', 'room': 'east'}]}
            """;

    private Samples() {}

    static byte[] bytes(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    static Snapshot read(String text) {
        return read(bytes(text));
    }

    static Snapshot read(byte[] bytes) {
        return SnapshotJson.read(new ByteArrayInputStream(bytes));
    }

    static List<Fault> faults(String text) {
        return faults(new ByteArrayInputStream(bytes(text)));
    }

    static List<Fault> faults(InputStream input) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> SnapshotJson.read(input));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults();
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
