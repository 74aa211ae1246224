package org.roomplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.cli.files.FileTrouble;
import org.roomplan.cli.files.WholeFile;
import org.roomplan.cli.reporting.Summary;
import org.roomplan.contracts.json.PlanJson;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.validation.InvalidInputException;
import org.roomplan.engine.checking.Checker;
import picocli.CommandLine.Option;

/** Where a plan goes: the file given with {@code --out}, or standard output. */
final class PlanOutput {
    @Option(names = "--out", paramLabel = "PLAN", description = "Write the plan here, not to standard output.")
    @Nullable
    Path file;

    /** Finds out before the work, not after it, that the plan could not be saved. */
    void checkWritable(List<Path> inputs) {
        Path out = file;
        if (out == null) {
            return;
        }
        try {
            if (Files.isDirectory(out)) {
                throw refusal("is a folder. Name a file in it.");
            }
            boolean exists = Files.exists(out);
            for (Path input : inputs) {
                if (Files.isRegularFile(out) && Files.exists(input) && Files.isSameFile(input, out)) {
                    throw refusal("is the input, which the plan would overwrite.");
                }
            }
            if (exists && !Files.isWritable(out)) {
                throw refusal("cannot be written: permission denied.");
            }
            if (!isDevice(out)) {
                Files.delete(Files.createTempFile(resolved(out).getParent(), ".roomplan-", ""));
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Writes the plan, and then its summary to standard error. */
    void deliver(Snapshot snapshot, Plan plan, Terminal terminal) {
        write(PlanJson.write(plan), terminal);
        Summary.of(plan, Checker.check(snapshot, plan).summary()).forEach(terminal::note);
        if (file != null) {
            terminal.note("The plan is in " + file);
        }
    }

    private void write(byte[] json, Terminal terminal) {
        Path out = file;
        if (out == null) {
            terminal.out().writeBytes(json);
            terminal.out().println();
            if (terminal.out().checkError()) {
                throw new InvalidInputException("standard output", "did not take the whole plan.");
            }
            return;
        }
        try {
            if (isDevice(out)) {
                Files.write(out, json);
            } else {
                WholeFile.write(resolved(out), json);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** A device or pipe, such as /dev/null, is written to and never replaced. */
    private static boolean isDevice(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    private static Path resolved(Path path) throws IOException {
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    }

    private InvalidInputException unwritable(IOException cause) {
        return refusal("cannot be written: " + FileTrouble.describe(cause) + ".");
    }

    private InvalidInputException refusal(String why) {
        return new InvalidInputException("--out " + file, why);
    }
}
