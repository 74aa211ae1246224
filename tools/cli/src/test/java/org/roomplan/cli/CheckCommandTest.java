package org.roomplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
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

    @Test
    void aValidPlanPassesWithItsUnmetWishesListed() {
        assertThat(Outcome.of("check", snapshot, plan).expect(0).out())
                .contains("Unmet wishes (1)", "hall (100 points)", "Cost        105,120", "breaks no rule");
    }

    @Test
    void twoCoursesInOneRoomFailTheCheck() throws IOException {
        Files.writeString(plan, Files.readString(plan).replace("\"attic\"", "\"Hörsaal 1/2\""));

        assertThat(Outcome.of("check", snapshot, plan).expect(1).out())
                .contains("Broken rules (1)", "logic/1", "poetry/1");
    }

    @Test
    void anUntrueCostFailsTheCheck() throws IOException {
        Files.writeString(plan, Files.readString(plan).replace("105120", "7"));

        assertThat(Outcome.of("check", snapshot, plan).expect(1).out()).contains("Untrue statements", "0 broken rules");
    }

    @Test
    void aBrokenPlanFileIsBadInputAndIsNamed() throws IOException {
        Files.writeString(plan, "{\"version\": 1,");

        assertThat(Outcome.of("check", snapshot, plan).expect(2).err()).contains(plan + ", line 1");
    }
}
