package org.roomplan.cli.stack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a server on the Java that runs this program. */
final class JavaCommand {
    private JavaCommand() {}

    static List<String> of(DataFolder folder, List<String> options, String... target) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add(mark(folder));
        // A server that ends is started again; one that limps on is not.
        command.add("-XX:+ExitOnOutOfMemoryError");
        command.add("-XX:-UsePerfData");
        command.add("-Dfile.encoding=UTF-8");
        command.addAll(options);
        command.addAll(List.of(target));
        return command;
    }

    /** Shows in the process list which data folder a server belongs to. */
    static String mark(DataFolder folder) {
        return "-Droomplan.data=" + folder.path();
    }
}
