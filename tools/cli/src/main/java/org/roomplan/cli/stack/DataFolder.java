package org.roomplan.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.roomplan.cli.files.WholeFile;

/** The folder that holds a stack's data, secrets and logs. One stack at a time has it. */
public final class DataFolder implements AutoCloseable {
    public static final String ADMIN_TOKEN = "admin-token";

    public static final FileAttribute<Set<PosixFilePermission>> SECRET_FILE =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

    static final FileAttribute<Set<PosixFilePermission>> OWNER_ONLY =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** The lock is the operating system's, so it ends with this process, even on a kill. */
    static DataFolder claim(Path folder) {
        try {
            Path path = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder, OWNER_ONLY)).toRealPath();
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new StartFailure("The data folder " + path
                        + " is in use by another RoomPlan. Stop that one, or choose another folder with --data.");
            }
            for (String name : List.of("logs", "processes", "kafka")) {
                Files.createDirectories(path.resolve(name), OWNER_ONLY);
            }
            Files.deleteIfExists(path.resolve(Addresses.FILE));
            return new DataFolder(path, lock);
        } catch (IOException e) {
            throw new StartFailure("Cannot use " + folder + " as the data folder", e);
        }
    }

    static boolean isInUse(Path folder) throws IOException {
        try (FileChannel lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        } catch (NoSuchFileException neverUsed) {
            return false;
        }
    }

    public Path path() {
        return path;
    }

    public String adminToken() {
        return secret(ADMIN_TOKEN);
    }

    Path log(String server) {
        return path.resolve("logs").resolve(server + ".log");
    }

    Path processes() {
        return path.resolve("processes");
    }

    /** Reads the secret in the named file, generating it on first use. */
    String secret(String name) {
        Path file = path.resolve(name);
        try {
            if (Files.notExists(file) || Files.readString(file).isBlank()) {
                byte[] random = new byte[32];
                new SecureRandom().nextBytes(random);
                String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
                WholeFile.write(file, secret.getBytes(UTF_8), SECRET_FILE);
            }
            // A copied or restored folder may have lost its permissions.
            Files.setPosixFilePermissions(file, SECRET_FILE.value());
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new StartFailure("Cannot use " + file, e);
        }
    }

    @Override
    public void close() {
        try (lock) {
            Files.deleteIfExists(path.resolve(Addresses.FILE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
