package org.roomplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Path snapshot;
    private Path plan;

    @BeforeEach
    void solve() throws IOException {
        snapshot = SmallSemester.writeTo(folder);
        plan = folder.resolve("plan.json");
        Outcome.of("solve", snapshot, "--out", plan).expect(0);
    }

    @ParameterizedTest
    @CsvSource({"a.csv, '\uFEFFCourse,'", "a.XLSX, PK", "a.b.ics, BEGIN:VCALENDAR", "a.pdf, %PDF"})
    void theExtensionChoosesTheFormat(String name, String start) throws IOException {
        Outcome.of("export", snapshot, plan, "--out", folder.resolve(name)).expect(0);

        assertThat(Files.readAllBytes(folder.resolve(name))).startsWith(start.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void anotherExtensionIsRefused() {
        Path out = folder.resolve("plan.xls");

        assertThat(Outcome.of("export", snapshot, plan, "--out", out).expect(2).err())
                .contains("must end in .csv, .xlsx, .ics or .pdf");
        assertThat(out).doesNotExist();
    }

    @Test
    void aPlanOfAnotherSemesterLeavesTheEarlierExportAlone() throws IOException {
        Path out = Files.writeString(folder.resolve("plan.csv"), "earlier");
        Files.writeString(snapshot, SmallSemester.json("other"));

        assertThat(Outcome.of("export", snapshot, plan, "--out", out).expect(2).err())
                .contains(plan + ": is for semester \"small\"");
        assertThat(out).hasContent("earlier");
    }

    @Test
    void aFilterNarrowsTheExportAndAnUnknownIdIsRefused() throws IOException {
        Path out = folder.resolve("plan.csv");
        Outcome.of("export", snapshot, plan, "--out", out, "--room", "attic").expect(0);

        assertThat(Files.readString(out)).contains("poetry/1").doesNotContain("logic/1");
        assertThat(Outcome.of("export", snapshot, plan, "--out", out, "--room", "atic")
                        .expect(2)
                        .err())
                .contains("--room", "Did you mean \"attic\"?");
    }

    @Test
    void aPlanThatBreaksARuleIsWrittenWithAWarning() throws IOException {
        Files.writeString(plan, Files.readString(plan).replace("\"attic\"", "\"Hörsaal 1/2\""));

        assertThat(Outcome.of("export", snapshot, plan, "--out", folder.resolve("a.csv"))
                        .expect(0)
                        .err())
                .contains("breaks hard rules");
    }
}
