package org.roomplan.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LibraryExampleTest {
    private static final Path ROOT = Path.of(System.getProperty("roomplan.root"));
    private static final Path EXAMPLE = ROOT.resolve("examples/SolveSnapshot.java");

    @Test
    void theExampleRunsOnTheLibrariesAndTheirRuntimeDependenciesAlone() throws Exception {
        Process example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        ROOT.resolve("libs/engine/target/classes") + File.pathSeparator + runtimeClassPath(),
                        EXAMPLE.toString(),
                        ROOT.resolve("examples/semester.json").toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(example.getInputStream().readAllBytes(), UTF_8);

        assertThat(example.waitFor()).as(output).isZero();
        // A quarter of the choir's seats stay empty, and a fifth of the other's.
        assertThat(output.lines())
                .contains("choir/1 is in N 12", "logic/1 is in N 14", "Cost 45; no plan costs less than 45");
    }

    @Test
    void theLibrariesBringNothingButJacksonAndJspecify() throws IOException {
        assertThat(runtimeClassPath().split(File.pathSeparator))
                .allMatch(entry -> entry.matches(
                        ".*/((roomplan-contracts|jackson|jspecify)-[^/]*\\.jar|contracts/target/classes)"))
                .noneMatch(entry -> entry.endsWith("-tests.jar"));
    }

    @Test
    void theManualShowsThatSameExample() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/library.md"))).contains(Files.readString(EXAMPLE));
    }

    private static String runtimeClassPath() throws IOException {
        return Files.readString(ROOT.resolve("libs/engine/target/runtime-class-path.txt"))
                .strip();
    }
}
