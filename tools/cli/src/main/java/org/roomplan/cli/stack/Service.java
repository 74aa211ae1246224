package org.roomplan.cli.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** RoomPlan's three services, and the Java options that suit each. */
public enum Service {
    INTAKE("intake-service"),
    PLAN("plan-service"),
    SOLVER("solver-service");

    private final String module;

    Service(String module) {
        this.module = module;
    }

    public String module() {
        return module;
    }

    /** Heaps start small; their limits allow for the largest snapshot. Only the solver repays the slow compiler. */
    List<String> javaOptions() {
        return this == SOLVER
                ? List.of("-Xms128m", "-XX:MaxRAMPercentage=50", "-XX:+UseParallelGC")
                : List.of("-Xms128m", "-Xmx2g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
    }

    /** The jar in a built checkout, or else in an unpacked archive. */
    Path jarIn(Path home) {
        return Stream.of("target/quarkus-app/quarkus-run.jar", "quarkus-run.jar")
                .map(home.toAbsolutePath().resolve(module)::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new StartFailure(module + " has not been built in " + home + ". Run: mvn package"));
    }
}
