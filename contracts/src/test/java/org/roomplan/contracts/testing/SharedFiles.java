package org.roomplan.contracts.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The sample semesters and tools that lie beside the checkout. Without them a test is skipped; under CI it fails. */
public final class SharedFiles {
    private SharedFiles() {}

    /** A file or folder, such as {@code tools/check-plan}. */
    public static Path path(String name) {
        Path folder = Path.of(System.getProperty("roomplan.root", "."), "..", "shared")
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(folder)) {
            String message = "The sample folder " + folder + " is missing";
            if (System.getenv("CI") != null) {
                throw new AssertionError(message + ", and CI needs it");
            }
            System.err.println("SKIPPED: " + message);
            Assumptions.abort(message);
        }
        return folder.resolve(name);
    }

    /** A snapshot by its name, such as {@code made-munich}. */
    public static Path semester(String name) {
        return path("semesters/" + name + ".json.gz");
    }

    public static List<Path> semesters() {
        try (Stream<Path> files = Files.list(path("semesters"))) {
            return files.filter(file -> file.toString().endsWith(".json.gz"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
