package org.roomplan.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Makes a folder under another name first, so that a start that was cut short leaves no half of it. */
final class WholeFolder {
    private WholeFolder() {}

    interface Filling {
        void into(Path emptyFolder) throws IOException, InterruptedException;
    }

    static void createIfAbsent(Path folder, Filling filling) throws IOException, InterruptedException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Path draft = folder.resolveSibling(folder.getFileName() + ".unfinished");
        delete(draft);
        filling.into(Files.createDirectories(draft, DataFolder.OWNER_ONLY));
        Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
