package org.roomplan.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.testing.SharedFiles;

class SampleSemestersTest {
    @Test
    void everySampleSemesterIsValidAndSurvivesBeingWritten() throws IOException {
        List<Path> files = SharedFiles.semesters();
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            Snapshot snapshot = SnapshotJson.read(file);
            byte[] written = SnapshotJson.write(snapshot);
            assertThat(SnapshotJson.read(new ByteArrayInputStream(written)))
                    .as("%s", file)
                    .isEqualTo(snapshot);
            assertThat(Json.mapper().readValue(written, Snapshot.class))
                    .as("%s", file)
                    .isEqualTo(snapshot);
        }
    }
}
