package org.roomplan.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.validation.InvalidInputException;

/** A data folder's database: the one that {@code up} runs, or else one that is started until this is closed. */
public final class FolderDatabase implements AutoCloseable {
    private final DatabaseLogin login;
    private final String adminToken;
    private final @Nullable Stack started;

    private FolderDatabase(DatabaseLogin login, String adminToken, @Nullable Stack started) {
        this.login = login;
        this.adminToken = adminToken;
        this.started = started;
    }

    public static FolderDatabase open(Path data) throws InterruptedException {
        try {
            if (!Files.readAttributes(data.resolve(EmbeddedPostgres.DATA), BasicFileAttributes.class)
                    .isDirectory()) {
                throw noData(data);
            }
        } catch (NoSuchFileException e) {
            throw noData(data);
        } catch (IOException e) {
            throw new StartFailure("Cannot read the data folder " + data, e);
        }
        try {
            return DataFolder.isInUse(data) ? running(data) : start(data);
        } catch (IOException e) {
            throw new StartFailure("Cannot reach the database of " + data, e);
        }
    }

    private static InvalidInputException noData(Path data) {
        return new InvalidInputException("--data " + data, "holds no RoomPlan data. Name the folder that `up` uses.");
    }

    private static FolderDatabase running(Path data) throws IOException {
        // Until the addresses are there, the services may be migrating their tables.
        if (Files.notExists(data.resolve(Addresses.FILE))) {
            throw new StartFailure(
                    "Another RoomPlan is starting on " + data + ", or backing it up. Try again in a moment.");
        }
        DatabaseLogin login = new DatabaseLogin(
                EmbeddedPostgres.jdbcUrl(EmbeddedPostgres.portIn(data)),
                EmbeddedPostgres.USER,
                Files.readString(data.resolve(EmbeddedPostgres.PASSWORD_FILE)).strip());
        return new FolderDatabase(
                login, Files.readString(data.resolve(DataFolder.ADMIN_TOKEN)).strip(), null);
    }

    private static FolderDatabase start(Path data) throws InterruptedException {
        Stack stack = Stack.withoutServices(data);
        try {
            return new FolderDatabase(
                    stack.startEmbeddedDatabase(), stack.folder().adminToken(), stack);
        } catch (InterruptedException | RuntimeException e) {
            stack.close();
            throw e;
        }
    }

    public DatabaseLogin login() {
        return login;
    }

    public String adminToken() {
        return adminToken;
    }

    @Override
    public void close() {
        if (started != null) {
            started.close();
        }
    }
}
