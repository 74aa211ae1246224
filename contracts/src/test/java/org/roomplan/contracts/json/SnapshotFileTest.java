package org.roomplan.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.contracts.validation.InvalidInputException;

class SnapshotFileTest {
    private static final String TEXT = Samples.SNAPSHOT.replace('\'', '"');

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarksAndGzipChangeNothing(String encoding) throws IOException {
        Snapshot expected = Samples.read(Samples.SNAPSHOT);

        assertThat(Samples.read(TEXT.getBytes(encoding))).isEqualTo(expected);
        assertThat(Samples.read(("\uFEFF" + TEXT).getBytes(encoding))).isEqualTo(expected);
        assertThat(Samples.read(Samples.gzip(("\uFEFF" + TEXT).getBytes(encoding))))
                .isEqualTo(expected);
    }

    @Test
    void brokenJsonIsToldByLineAndColumn() {
        assertThat(onlyFault(Samples.bytes("{'version': 1,\n  'rooms' []}")))
                .startsWith("line 2, column 11: this is not valid JSON");
        assertThat(onlyFault(Samples.bytes("{'rooms': ["))).contains("ends too early");
        assertThat(onlyFault(Samples.bytes(Samples.SNAPSHOT + "{}"))).startsWith("line 21, column 1: more follows");
        assertThat(onlyFault(TEXT.getBytes(StandardCharsets.ISO_8859_1))).contains("line 6", "Save the file as UTF-8");
        assertThat(onlyFault(new byte[0])).contains("is empty");
        assertThat(onlyFault(Samples.bytes("[]"))).startsWith("top level: expected an object");
    }

    @Test
    void aCutGzipIsRefused() throws IOException {
        byte[] packed = Samples.gzip(Samples.bytes(TEXT));

        assertThat(onlyFault(Arrays.copyOf(packed, packed.length / 2))).contains("cut short");
        assertThat(onlyFault(Arrays.copyOf(packed, packed.length - 3))).contains("cut short");
    }

    @Test
    void aMissingFileOrAFolderIsBadInput(@TempDir Path folder) {
        assertThatThrownBy(() -> SnapshotJson.read(folder.resolve("none.json")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> SnapshotJson.read(folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is a folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {                        | ` `           | 128 MB
            {'rooms':                | [             | nested deeper
            {'extra': [              | 0,            | 2,000,000 values
            {'version': '            | x             | far too long
            {'buildings': [          | {'id': 'b'},  | 10,000 entries
            {'wishes': [             | {},           | at least 99,800 more
            """)
    void aSmallGzipOfGigabytesIsRefusedBeforeItsEnd(String start, String repeated, String message) throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(Samples.gzip(Samples.bytes(start)));
        byte[] megabyte = Samples.gzip(Samples.bytes(repeated.repeat((1 << 20) / repeated.length())));
        for (int i = 0; i < 3_000; i++) {
            bomb.write(megabyte);
        }
        ByteArrayInputStream input = new ByteArrayInputStream(bomb.toByteArray());

        assertThat(Samples.faults(input)).last().asString().contains(message);
        assertThat(input.available()).isGreaterThan(bomb.size() * 9 / 10);
    }

    @Test
    void aHundredThousandCourseDatesAreTakenButNotWishesThatCouldOverflowTheCost() {
        String dates = IntStream.range(0, 100_000)
                .mapToObj(i -> "{'id': 'd" + i + "', 'days': ['MON'], 'start': '09:00', 'end': '10:00'},")
                .collect(Collectors.joining());
        String wishes = IntStream.range(0, 100)
                .mapToObj(i -> "{'id': 'x" + i + "', 'course': 'choir', 'kind': 'same-room', 'strength': 'weak'},")
                .collect(Collectors.joining());
        String large = Samples.SNAPSHOT.replace("'dates': [", "'dates': [" + dates);

        assertThat(Samples.read(large).courses().get(0).dates()).hasSize(100_002);
        assertThat(onlyFault(Samples.bytes(large.replace("'wishes': [", "'wishes': [" + wishes))))
                .contains("the limit is 10,000,000");
    }

    private static String onlyFault(byte[] input) {
        List<Fault> faults = Samples.faults(new ByteArrayInputStream(input));
        assertThat(faults).hasSize(1);
        return faults.get(0).toString();
    }
}
