package org.roomplan.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;

/** The Kafka process: formats its storage on first use, then runs the node. */
final class KafkaNode {
    private KafkaNode() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path settings = Path.of(arguments[0]);
        WholeFolder.createIfAbsent(settings.resolveSibling("data"), draft -> format(settings, draft));
        Kafka.main(arguments);
    }

    private static void format(Path settings, Path draft) throws IOException {
        Path draftSettings = settings.resolveSibling("format.properties");
        Files.writeString(
                draftSettings, Files.readString(settings) + "log.dirs=../kafka/" + draft.getFileName() + "\n");
        String[] format = {"format", "--cluster-id=" + Uuid.randomUuid(), "--config=" + draftSettings};
        int status = StorageTool.execute(format, System.out);
        Files.delete(draftSettings);
        if (status != 0) {
            throw new IOException("Kafka could not format " + draft);
        }
    }
}
