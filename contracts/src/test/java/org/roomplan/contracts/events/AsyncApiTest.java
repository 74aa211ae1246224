package org.roomplan.contracts.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.roomplan.contracts.json.Json;

class AsyncApiTest {
    private static final Path MODULE = Path.of(System.getProperty("roomplan.root"), "contracts");
    private static final Path RESOURCES = MODULE.resolve("src/main/resources");
    private static final String FILE = "contracts/src/main/resources/asyncapi.yaml";

    private final JsonNode api =
            new YAMLMapper().readTree(RESOURCES.resolve("asyncapi.yaml").toFile());

    AsyncApiTest() throws IOException {}

    @ParameterizedTest
    @EnumSource
    void aTopicIsDescribedWithItsPartitionsAndRetention(Topic topic) {
        JsonNode channel = channelOf(topic);
        JsonNode kafka = channel.at("/bindings/kafka");

        assertThat(List.of(
                        channel.path("address").asText(),
                        kafka.path("partitions").asInt(),
                        kafka.at("/topicConfiguration/retention.ms").asLong()))
                .withFailMessage(
                        """
                        In %s, "channels" needs:
                          %s:
                            address: %s
                            bindings:
                              kafka: {partitions: %d, topicConfiguration: {retention.ms: %d}}
                        """,
                        FILE,
                        nameOf(topic),
                        topic.kafkaName(),
                        topic.partitions(),
                        topic.retention().toMillis())
                .isEqualTo(List.of(
                        topic.kafkaName(), topic.partitions(), topic.retention().toMillis()));
    }

    @ParameterizedTest
    @MethodSource("events")
    void anEventIsDescribedOnItsTopicWithASchemaOfItsFields(Class<?> event) throws IOException {
        EventType type = event.getAnnotation(EventType.class);
        String schema = "schemas/"
                + type.name().replaceAll("^org\\.roomplan\\.|\\.v1$", "").replace('.', '-') + ".schema.json";
        JsonNode message = channelOf(type.topic()).path("messages").path(event.getSimpleName());

        assertThat(List.of(
                        message.path("name").asText(),
                        message.at("/payload/$ref").asText()))
                .withFailMessage("""
                        In %s, "channels.%s.messages" needs:
                              %s:
                                name: %s
                                payload: {$ref: %s}
                                traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
                        """, FILE, nameOf(type.topic()), event.getSimpleName(), type.name(), schema)
                .isEqualTo(List.of(type.name(), schema));
        assertThat(RESOURCES.resolve(schema)).exists();
        assertThat(Json.mapper()
                        .readTree(RESOURCES.resolve(schema).toFile())
                        .path("properties")
                        .fieldNames())
                .toIterable()
                .as("The properties of %s", schema)
                .containsExactlyInAnyOrderElementsOf(Stream.of(event.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList());
    }

    @Test
    void nothingIsDescribedThatTheCodeLacks() throws Exception {
        assertThat(api.get("channels").fieldNames())
                .toIterable()
                .as("The channels of %s", FILE)
                .isSubsetOf(Stream.of(Topic.values()).map(AsyncApiTest::nameOf).toList());
        for (Topic topic : EnumSet.complementOf(EnumSet.of(Topic.DEAD_LETTERS))) {
            assertThat(channelOf(topic).path("messages").fieldNames())
                    .toIterable()
                    .as("The messages of %s in %s", nameOf(topic), FILE)
                    .isSubsetOf(events().stream()
                            .filter(event ->
                                    event.getAnnotation(EventType.class).topic() == topic)
                            .map(Class::getSimpleName)
                            .toList());
        }
    }

    @Test
    void everyReferenceWithinTheFileLeadsSomewhere() {
        assertThat(api.findValuesAsText("$ref"))
                .filteredOn(reference -> reference.startsWith("#"))
                .isNotEmpty()
                .allMatch(reference -> api.at(reference.substring(1)).isObject());
    }

    static List<Class<?>> events() throws IOException, ClassNotFoundException {
        List<Class<?>> events = new ArrayList<>();
        try (Stream<Path> files = Files.list(MODULE.resolve("src/main/java/org/roomplan/contracts/events"))) {
            for (Path file : files.filter(file -> !file.endsWith("package-info.java"))
                    .sorted()
                    .toList()) {
                events.add(Class.forName(Event.class.getPackageName() + "."
                        + file.getFileName().toString().replace(".java", "")));
            }
        }
        events.removeIf(type -> !type.isAnnotationPresent(EventType.class));
        return events;
    }

    private JsonNode channelOf(Topic topic) {
        return api.path("channels").path(nameOf(topic));
    }

    private static String nameOf(Topic topic) {
        return topic.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
