package org.roomplan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.roomplan.cli.backup.Backup;
import org.roomplan.cli.stack.NewDataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Make a new data folder from a backup.", sortOptions = false)
final class RestoreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A file made by `backup`, of this version or an earlier one.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "A new or empty folder (default: ./roomplan-data).")
    Path data = UpCommand.DEFAULT_DATA;

    RestoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Backup backup = Backup.open(file);
        NewDataFolder.create(data, backup.adminToken(), backup::loadInto);
        terminal.note(
                "Restored the state of " + backup.madeAt() + " into " + data + ". Start `roomplan up` on that folder.");
        terminal.note("Tokens and calendar addresses that were revoked after that time work again: revoke them anew.");
        return ExitStatus.DONE;
    }
}
