package org.roomplan.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.events.Topic;

class TopicSettingsTest {
    @Test
    void aTopicGetsUpToThreeReplicasUnlessTheOperatorSaysOtherwise() {
        assertThat(settings(Map.of()).describe(Topic.INBOX, 1).replicationFactor())
                .isEqualTo((short) 1);
        assertThat(settings(Map.of()).describe(Topic.INBOX, 9).replicationFactor())
                .isEqualTo((short) 3);

        NewTopic set = settings(Map.of(
                        "roomplan.topics.replicas",
                        "5",
                        "roomplan.topics.dead-letters.partitions",
                        "2",
                        "roomplan.topics.dead-letters.retention-days",
                        "1"))
                .describe(Topic.DEAD_LETTERS, 9);

        assertThat(set)
                .isEqualTo(new NewTopic("roomplan.dead-letters", 2, (short) 5)
                        .configs(Map.of("retention.ms", "86400000", "min.insync.replicas", "4")));
    }

    @Test
    void aBadSettingIsRefusedByName() {
        assertThatThrownBy(() -> settings(Map.of("roomplan.topics.replicas", "many")))
                .hasMessageContaining("roomplan.topics.replicas is \"many\"");
        assertThatThrownBy(() -> settings(Map.of("roomplan.topics.jobs.partitions", "2")))
                .hasMessageContaining("from " + Topic.JOBS.partitions());
    }

    private static TopicSettings settings(Map<String, String> given) {
        return new TopicSettings(name -> Optional.ofNullable(given.get(name)));
    }
}
