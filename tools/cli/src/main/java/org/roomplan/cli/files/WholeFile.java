package org.roomplan.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;

/** Replaces a file in one step, so that nobody ever reads half of it. */
public final class WholeFile {
    private WholeFile() {}

    /** What goes into a file. It leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] content, FileAttribute<?>... attributes) throws IOException {
        write(file, out -> out.write(content), attributes);
    }

    /** The attributes hold from the first byte on. */
    public static void write(Path file, Content content, FileAttribute<?>... attributes) throws IOException {
        Path draft = file.resolveSibling(".roomplan-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        // Ctrl-C skips the finally block.
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel = FileChannel.open(
                    draft, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
