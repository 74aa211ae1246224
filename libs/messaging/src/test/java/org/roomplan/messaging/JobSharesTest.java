package org.roomplan.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerPartitionAssignor;
import org.apache.kafka.clients.consumer.RoundRobinAssignor;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.events.Topic;

class JobSharesTest {
    @Test
    void oneLargeBuildingIsBalancedByManySmallOnes() {
        assertThat(JobShares.of(List.of(10, 60, 20, 30), size -> size, 2))
                .containsExactly(List.of(60), List.of(30, 20, 10));
    }

    @Test
    void sharesHoldAllTheWorkAndDifferByNoMoreThanTheLargestJob() {
        Random random = new Random(3);
        for (int solvers = 1; solvers <= 40; solvers++) {
            List<Integer> work =
                    random.ints(1 + random.nextInt(100), 1, 500).boxed().toList();

            List<List<Integer>> shares = JobShares.of(work, size -> size, solvers);

            List<Integer> loads = shares.stream()
                    .map(share -> share.stream().mapToInt(size -> size).sum())
                    .toList();
            assertThat(shares)
                    .hasSize(Math.min(Math.min(solvers, 32), work.size()))
                    .noneMatch(List::isEmpty);
            assertThat(shares.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(work);
            assertThat(Collections.max(loads) - Collections.min(loads)).isLessThanOrEqualTo(Collections.max(work));
        }
    }

    @Test
    void kafkaHandsEachShareToADifferentSolver() {
        for (int solvers : new int[] {1, 2, 3, 8, 32}) {
            Map<String, ConsumerPartitionAssignor.Subscription> members = new HashMap<>();
            IntStream.range(0, solvers)
                    .forEach(solver -> members.put(
                            "solver-" + solver, new ConsumerPartitionAssignor.Subscription(List.of("jobs"))));
            UUID run = new UUID(solvers, 77);
            List<Integer> used = IntStream.range(0, solvers)
                    .mapToObj(share -> JobShares.partition(run, share, solvers))
                    .toList();

            Map<String, List<TopicPartition>> assignment =
                    new RoundRobinAssignor().assign(Map.of("jobs", Topic.JOBS.partitions()), members);

            assertThat(assignment.values())
                    .hasSize(solvers)
                    .allSatisfy(held -> assertThat(held)
                            .filteredOn(partition -> used.contains(partition.partition()))
                            .hasSize(1));
        }
    }
}
