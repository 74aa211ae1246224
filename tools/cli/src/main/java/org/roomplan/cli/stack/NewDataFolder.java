package org.roomplan.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.roomplan.cli.files.WholeFile;
import org.roomplan.contracts.validation.InvalidInputException;

/** Makes a data folder with a given content. Its database is filled aside, and moved into place as the last step. */
public final class NewDataFolder {
    private static final String DRAFT = "restoring";

    /** What a folder without data may hold. A mounted disk has the last one. */
    private static final Set<String> HARMLESS = Set.of("lock", "logs", "processes", "programs", "lost+found");

    private static final Set<String> OF_A_CUT_SHORT_RESTORE =
            Set.of(DRAFT, DataFolder.ADMIN_TOKEN, EmbeddedPostgres.PASSWORD_FILE);

    private NewDataFolder() {}

    public static void create(Path data, String adminToken, Consumer<DatabaseLogin> filling)
            throws InterruptedException {
        try {
            if (Files.isDirectory(data)) {
                if (DataFolder.isInUse(data)) {
                    throw refusal(data, "is in use by a running RoomPlan");
                }
                requireNoData(data);
            }
            try (DataFolder folder = DataFolder.claim(data)) {
                // Another RoomPlan may have come and gone before the lock was ours.
                requireNoData(data);
                fill(folder.path(), adminToken, filling);
            }
        } catch (IOException e) {
            throw new StartFailure("Cannot restore into " + data, e);
        }
    }

    /** Otherwise {@code up} would start empty, and look as if all were well. */
    static void requireNotCutShort(Path data) {
        if (Files.exists(data.resolve(DRAFT)) && Files.notExists(data.resolve(EmbeddedPostgres.DATA))) {
            throw new StartFailure("A restore into " + data + " did not finish. Run `roomplan restore` again.");
        }
    }

    private static void fill(Path data, String adminToken, Consumer<DatabaseLogin> filling)
            throws IOException, InterruptedException {
        Path draft = data.resolve(DRAFT);
        try (Stack stack = Stack.withoutServices(draft)) {
            WholeFolder.delete(draft.resolve(EmbeddedPostgres.DATA));
            filling.accept(stack.startEmbeddedDatabase());
        }
        WholeFile.write(data.resolve(DataFolder.ADMIN_TOKEN), adminToken.getBytes(UTF_8), DataFolder.SECRET_FILE);
        WholeFolder.delete(data.resolve("programs"));
        for (String name : List.of("programs", EmbeddedPostgres.PASSWORD_FILE, EmbeddedPostgres.DATA)) {
            Files.move(draft.resolve(name), data.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        WholeFolder.delete(draft);
    }

    private static void requireNoData(Path data) throws IOException {
        List<String> names = new ArrayList<>(namesIn(data));
        names.removeAll(HARMLESS);
        if (names.contains(DRAFT)) {
            names.removeAll(OF_A_CUT_SHORT_RESTORE);
        }
        if (names.contains("kafka") && namesIn(data.resolve("kafka")).isEmpty()) {
            names.remove("kafka");
        }
        if (!names.isEmpty()) {
            throw refusal(
                    data, "is not empty: it holds " + String.join(", ", names.subList(0, Math.min(5, names.size()))));
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private static InvalidInputException refusal(Path data, String why) {
        return new InvalidInputException(
                "--data " + data, why + ". Nothing was changed. Restore into a new or empty folder.");
    }
}
