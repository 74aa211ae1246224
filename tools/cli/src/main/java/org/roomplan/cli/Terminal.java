package org.roomplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.regex.Pattern;
import org.roomplan.contracts.validation.InvalidInputException;

/** A command's surroundings. Results go to standard output, and all else to standard error. */
record Terminal(PrintStream out, PrintStream err, Map<String, String> environment) {
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("\\p{Cc}");

    static Terminal ofProcess() {
        return new Terminal(
                new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                System.getenv());
    }

    void result(String line) {
        out.println(harmless(line));
    }

    void document(byte[] json, String noun) {
        out.writeBytes(json);
        out.println();
        if (out.checkError()) {
            throw new InvalidInputException("standard output", "did not take the whole " + noun + ".");
        }
    }

    void note(String line) {
        err.println(harmless(line));
    }

    /** Lines quote users' text, which must not steer the terminal or pose as a line of its own. */
    private static String harmless(String line) {
        return CONTROL_CHARACTER.matcher(line).replaceAll(" ");
    }
}
