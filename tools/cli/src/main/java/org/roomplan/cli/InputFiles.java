package org.roomplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.roomplan.contracts.json.PlanJson;
import org.roomplan.contracts.json.SnapshotJson;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.contracts.validation.InvalidInputException;

/** Reads the files named on the command line, so that each fault names its file. */
final class InputFiles {
    private InputFiles() {}

    static Snapshot snapshot(List<Path> inputs) {
        if (inputs.size() > 1) {
            throw new InvalidInputException("INPUT", "give one snapshot, not " + inputs.size() + " files.");
        }
        return read(inputs.get(0), SnapshotJson::read);
    }

    static Plan plan(Path file) {
        return read(file, PlanJson::read);
    }

    private static <T> T read(Path file, Function<Path, T> reader) {
        try {
            return reader.apply(file);
        } catch (InvalidInputException invalid) {
            String name = file.toString();
            throw new InvalidInputException(invalid.faults().stream()
                    .map(fault -> new Fault(
                            fault.place().equals(name) || fault.place().equals("input")
                                    ? name
                                    : name + ", " + fault.place(),
                            fault.message()))
                    .toList());
        }
    }
}
