package org.roomplan.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.List;
import java.util.Objects;
import org.roomplan.cli.files.FileTrouble;
import org.roomplan.cli.files.WholeFile;
import org.roomplan.contracts.validation.InvalidInputException;

/** A file given with an option such as {@code --out}. It is written whole or not at all. */
record OutputFile(String option, Path path) {
    OutputFile(Path path) {
        this("--out", path);
    }

    /** Finds out before the work, not after it, that the result could not be saved. */
    void checkWritable(List<Path> inputs) {
        try {
            if (Files.isDirectory(path)) {
                throw refusal("is a folder. Name a file in it.");
            }
            for (Path input : inputs) {
                if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(input, path)) {
                    throw refusal("is the input, which the result would overwrite.");
                }
            }
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw refusal("cannot be written: permission denied.");
            }
            if (!isDevice()) {
                Files.delete(Files.createTempFile(resolved().getParent(), ".roomplan-", ""));
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    void write(byte[] content) {
        write(out -> out.write(content));
    }

    void write(WholeFile.Content content, FileAttribute<?>... attributes) {
        try {
            if (isDevice()) {
                try (OutputStream out = Files.newOutputStream(path)) {
                    content.writeTo(out);
                }
            } else {
                WholeFile.write(resolved(), content, attributes);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Only for a file that has been found writable. */
    boolean liesIn(Path folder) throws IOException {
        return !isDevice()
                && Files.exists(folder)
                && Objects.requireNonNull(resolved().getParent()).toRealPath().startsWith(folder.toRealPath());
    }

    InvalidInputException refusal(String why) {
        return new InvalidInputException(option + " " + path, why);
    }

    /** A device or pipe, such as /dev/null, is written to and never replaced. */
    private boolean isDevice() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    private Path resolved() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    }

    private InvalidInputException unwritable(IOException cause) {
        return refusal("cannot be written: " + FileTrouble.describe(cause) + ".");
    }
}
