package org.roomplan.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.roomplan.cli.example.ExampleUniversity;
import org.roomplan.contracts.json.SnapshotJson;

/** Solves and checks the example, so that the start script can have Java archive the classes that this takes. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path snapshot = Files.createTempFile("roomplan-", ".json.gz");
        Path plan = Files.createTempFile("roomplan-", ".json");
        try {
            try (OutputStream file = new GZIPOutputStream(Files.newOutputStream(snapshot))) {
                file.write(SnapshotJson.write(ExampleUniversity.snapshot()));
            }
            Terminal terminal = Terminal.ofProcess();
            RoomPlan.run(terminal, new StopSignal(), "solve", snapshot.toString(), "--time-limit=1", "--out=" + plan);
            RoomPlan.run(terminal, new StopSignal(), "check", snapshot.toString(), plan.toString());
        } finally {
            Files.delete(snapshot);
            Files.delete(plan);
        }
        System.exit(ExitStatus.DONE);
    }
}
