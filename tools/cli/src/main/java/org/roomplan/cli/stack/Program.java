package org.roomplan.cli.stack;

import java.io.IOException;

/** How to run one kind of server. */
interface Program {
    /** Readies the files for a start, and gives the command. Secrets go in its environment, never its arguments. */
    ProcessBuilder prepare() throws IOException, InterruptedException;

    boolean isReady();

    /** The signal on which it stops promptly and in good order. */
    default String stopSignal() {
        return "TERM";
    }
}
