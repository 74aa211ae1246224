package org.roomplan.cli.stack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, which come as a Maven artifact and are unpacked on first use. */
final class PostgresBinaries {
    private static final Map<String, String> ARCHIVES = Map.of(
            "linux-amd64", "postgres-linux-x86_64",
            "linux-arm64v8", "postgres-linux-arm_64",
            "darwin-amd64", "postgres-darwin-x86_64",
            "darwin-arm64v8", "postgres-darwin-arm_64");

    private PostgresBinaries() {}

    /** The folder that holds {@code initdb} and {@code postgres}. */
    static Path unpackedIn(DataFolder folder) throws IOException, InterruptedException {
        String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        String name = Objects.requireNonNull(ARCHIVES.get(platform));
        URL archive = PostgresBinaries.class.getResource("/" + name + ".txz");
        if (archive == null) {
            throw new StartFailure(
                    "This RoomPlan was built with the PostgreSQL of another platform. Use the archive for " + platform
                            + ", which this makes: mvn package -DskipTests -Dpostgres.platform=" + platform);
        }
        // The size tells releases apart, so that a newer RoomPlan brings its newer PostgreSQL.
        long size = archive.openConnection().getContentLengthLong();
        Path programs = folder.path().resolve("programs").resolve(name + "-" + size);
        WholeFolder.createIfAbsent(programs, draft -> unpack(archive, draft));
        return programs.resolve("bin");
    }

    /** The platform as the build and the archive's name have it. */
    static String platform(String system, String processor) {
        String platform = (system.startsWith("Mac") ? "darwin" : system.toLowerCase(Locale.ROOT)) + "-"
                + switch (processor) {
                    case "x86_64" -> "amd64";
                    case "aarch64" -> "arm64v8";
                    default -> processor;
                };
        if (!ARCHIVES.containsKey(platform)) {
            throw new StartFailure(
                    "RoomPlan has no PostgreSQL for " + system + " on " + processor
                            + ", only for Linux and macOS on x86-64 and ARM64. Run the services with a PostgreSQL of your own.");
        }
        return platform;
    }

    private static void unpack(URL archive, Path target) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.openStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory()) {
                    continue;
                }
                Path file = entry.resolveIn(target);
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }
}
