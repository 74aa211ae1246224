package org.roomplan.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Ties a child's life to this process: the child ends even when this process is killed outright. */
final class Tether {
    private Tether() {}

    /** The process returned is the command itself, not a wrapper. */
    static Process start(ProcessBuilder builder, String name, String stopSignal) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", script(), name, stopSignal));
        command.addAll(builder.command());
        return builder.command(command).start();
    }

    /** Has the stop signal sent, which Java alone could not choose. */
    static void askToStop(Process process) {
        try (OutputStream pipe = process.getOutputStream()) {
            pipe.write('\n');
        } catch (IOException watcherGone) {
            process.destroy();
        }
    }

    private static String script() throws IOException {
        try (InputStream script = Objects.requireNonNull(Tether.class.getResourceAsStream("tether.sh"))) {
            return new String(script.readAllBytes(), UTF_8);
        }
    }
}
