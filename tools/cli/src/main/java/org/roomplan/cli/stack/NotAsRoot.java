package org.roomplan.cli.stack;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** PostgreSQL refuses to run as root. In a user namespace of its own it is nobody, yet still owns root's files. */
final class NotAsRoot {
    private NotAsRoot() {}

    static List<String> command(List<String> command) throws InterruptedException {
        UnixSystem system = new UnixSystem();
        // For a user without an entry in the password file, Java 17 gives no name and the id 0.
        if (system.getUid() != 0 || system.getUsername() == null) {
            return command;
        }
        if (!namespacesWork()) {
            throw new StartFailure("PostgreSQL does not run as root, and this machine does not allow the way around"
                    + " that (unshare -U). Start RoomPlan as an ordinary user.");
        }
        return Stream.concat(Stream.of("unshare", "-U"), command.stream()).toList();
    }

    private static boolean namespacesWork() throws InterruptedException {
        try {
            return new ProcessBuilder("unshare", "-U", "true").start().waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
