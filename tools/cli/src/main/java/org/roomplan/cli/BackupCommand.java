package org.roomplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.roomplan.cli.backup.BackupWriter;
import org.roomplan.cli.stack.DataFolder;
import org.roomplan.cli.stack.FolderDatabase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description = "Save the data of `up` in one file, whether it runs or not.",
        sortOptions = false)
final class BackupCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The backup. It holds secrets.")
    Path out = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder of `up` (default: ./roomplan-data).")
    Path data = UpCommand.DEFAULT_DATA;

    BackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        OutputFile file = new OutputFile(out);
        file.checkWritable(List.of());
        if (file.liesIn(data)) {
            throw file.refusal("is in the data folder, and would be lost with it.");
        }
        try (FolderDatabase database = FolderDatabase.open(data)) {
            file.write(
                    stream -> BackupWriter.write(database.login(), database.adminToken(), stream),
                    DataFolder.SECRET_FILE);
        }
        terminal.note("Saved " + data + " in " + out + ". It holds the admin token, so keep it secret.");
        return ExitStatus.DONE;
    }
}
