package org.roomplan.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.roomplan.cli.files.WholeFile;

/** Where a running stack answers. It leaves them in its data folder, for other commands to find. */
public record Addresses(URI intake, URI plans) {
    static final String FILE = "addresses";

    public static Addresses readFrom(Path data) throws IOException {
        Properties addresses = new Properties();
        try (Reader file = Files.newBufferedReader(data.resolve(FILE))) {
            addresses.load(file);
        }
        String intake = addresses.getProperty("intake");
        String plans = addresses.getProperty("plans");
        if (intake == null || plans == null) {
            throw new IOException("its file of addresses is damaged");
        }
        return new Addresses(URI.create(intake), URI.create(plans));
    }

    /** Kafka's address is for departments' own producers. */
    public void writeTo(DataFolder folder, String kafka) {
        try {
            WholeFile.write(
                    folder.path().resolve(FILE),
                    ("intake=" + intake + "\nplans=" + plans + "\nkafka=" + kafka + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new StartFailure("Cannot write to " + folder.path(), e);
        }
    }
}
