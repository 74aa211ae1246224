package org.roomplan.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.testing.RandomSnapshots;

class RoundTripTest {
    private final Random random = new Random(2026);

    @Test
    void aWrittenSnapshotReadsBackTheSame() throws IOException {
        for (int round = 0; round < 300; round++) {
            Snapshot snapshot = new RandomSnapshots(random).next();

            assertThat(Samples.read(SnapshotJson.write(snapshot))).isEqualTo(snapshot);
            assertThat(Json.mapper().readValue(Json.mapper().writeValueAsString(snapshot), Snapshot.class))
                    .isEqualTo(snapshot);
        }
    }

    @Test
    void theHashSurvivesShufflingEveryListAndRereadingTheCanonicalForm() throws IOException {
        for (int round = 0; round < 300; round++) {
            Snapshot snapshot = new RandomSnapshots(random).next();
            JsonNode tree = Json.mapper().readTree(SnapshotJson.write(snapshot));
            shuffleLists(tree);

            assertThat(SnapshotJson.hash(Samples.read(Json.mapper().writeValueAsBytes(tree))))
                    .isEqualTo(SnapshotJson.hash(Samples.read(SnapshotJson.canonical(snapshot))))
                    .isEqualTo(SnapshotJson.hash(snapshot));
        }
    }

    @Test
    void spelledOutDefaultsKeepTheHash() {
        String spelledOut = Samples.SNAPSHOT
                .replace("'seatWaste': 70", "'seatWaste': 70.0, 'move': 200")
                .replace("'value': 3}", "'value': 3}, {'id': 'chalk', 'value': 1}")
                .replace(
                        "['FRI'],",
                        "['FRI'], 'everyWeeks': 1, 'except': [], 'firstDay': '2026-10-12', 'lastDay': '2027-02-05',")
                .replace("'id': 'choir/1',", "'id': 'choir/1', 'seats': 35,")
                .replace("'weight': 500", "'weight': 500, 'avoid': false");

        assertThat(hash(spelledOut)).isEqualTo(hash(Samples.SNAPSHOT));
    }

    @Test
    void theCanonicalFormOfASnapshotWithoutDefaultsLosesNothing() {
        Snapshot snapshot = Samples.read(Samples.SNAPSHOT);

        assertThat(Samples.read(SnapshotJson.canonical(snapshot)))
                .usingRecursiveComparison()
                .ignoringCollectionOrder()
                .isEqualTo(snapshot);
        assertThat(hash(Samples.SNAPSHOT.replace("'seats': 80", "'seats': 81"))).isNotEqualTo(hash(Samples.SNAPSHOT));
    }

    private static String hash(String text) {
        return SnapshotJson.hash(Samples.read(text));
    }

    private void shuffleLists(JsonNode node) {
        List<JsonNode> children = new ArrayList<>();
        node.forEach(children::add);
        children.forEach(this::shuffleLists);
        if (node instanceof ArrayNode list) {
            Collections.shuffle(children, random);
            list.removeAll().addAll(children);
        }
    }
}
