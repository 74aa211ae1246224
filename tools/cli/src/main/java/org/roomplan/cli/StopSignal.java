package org.roomplan.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** SIGINT or SIGTERM. It ends the process at once, unless a command has asked to wind up first. */
final class StopSignal {
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile @Nullable Runnable listener;
    private volatile boolean received;

    /** From now on the signal calls the listener, and the process ends when the command does, with its status. */
    void onReceipt(Runnable listener) {
        this.listener = listener;
    }

    boolean wasReceived() {
        return received;
    }

    void exitWith(IntSupplier command) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::windUp));
        try {
            exitStatus.complete(command.getAsInt());
        } finally {
            exitStatus.complete(ExitStatus.UNAVAILABLE);
        }
        System.exit(exitStatus.join());
    }

    private void windUp() {
        Runnable current = listener;
        if (current != null && !exitStatus.isDone()) {
            received = true;
            current.run();
            Runtime.getRuntime().halt(exitStatus.join());
        }
    }
}
