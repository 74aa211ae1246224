package org.roomplan.benchmarks.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.roomplan.benchmarks.solving.BadUsageException;
import org.roomplan.contracts.json.SnapshotJson;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.validation.InvalidInputException;

/** Finds the snapshots to measure. */
final class SemesterFiles {
    private SemesterFiles() {}

    /** Files are taken as given. Of a folder, the JSON files that are no snapshots are passed over with a warning. */
    static Map<String, Snapshot> read(List<Path> inputs) {
        Map<String, Snapshot> semesters = new LinkedHashMap<>();
        for (Path input : inputs) {
            for (Path file : Files.isDirectory(input) ? jsonFilesIn(input) : List.of(input)) {
                String name = String.valueOf(file.getFileName()).replaceFirst("\\.json(\\.gz)?$", "");
                try {
                    semesters.put(semesters.containsKey(name) ? file.toString() : name, SnapshotJson.read(file));
                } catch (InvalidInputException fault) {
                    if (file.equals(input)) {
                        throw new BadUsageException(file + ": " + fault.getMessage());
                    }
                    System.err.println("Passing over " + file + ", which is not a valid snapshot.");
                }
            }
        }
        if (semesters.isEmpty()) {
            throw new BadUsageException("There is no snapshot in " + inputs + ".");
        }
        return semesters;
    }

    private static List<Path> jsonFilesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().matches(".*\\.json(\\.gz)?"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new BadUsageException("Cannot read " + folder + ": " + failure.getMessage());
        }
    }
}
