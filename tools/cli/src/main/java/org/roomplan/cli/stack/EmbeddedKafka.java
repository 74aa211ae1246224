package org.roomplan.cli.stack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** A single Kafka node that is both broker and KRaft controller. */
record EmbeddedKafka(DataFolder folder, int port, int controllerPort) implements Program {
    private static final List<String> JAVA_OPTIONS = List.of(
            "-Xms128m",
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss,SSS");

    String bootstrapServers() {
        return Ports.HOST + ":" + port;
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        Path file = folder.path().resolve("kafka/server.properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings().store(out, "Written anew at each start");
        }
        ProcessBuilder builder =
                new ProcessBuilder(JavaCommand.of(folder, JAVA_OPTIONS, KafkaNode.class.getName(), file.toString()));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }

    /** The broker opens its port only when it can answer. */
    @Override
    public boolean isReady() {
        return Ports.accepts(port);
    }

    private Properties settings() throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = EmbeddedKafka.class.getResourceAsStream("kafka.properties")) {
            settings.load(fixed);
        }
        String controller = Ports.HOST + ":" + controllerPort;
        settings.setProperty("listeners", "PLAINTEXT://" + bootstrapServers() + ",CONTROLLER://" + controller);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        // Relative to the working folder, because Kafka would split a full path at any comma.
        settings.setProperty("log.dirs", "../kafka/data");
        return settings;
    }
}
