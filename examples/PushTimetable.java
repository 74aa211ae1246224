import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Pushes a department's timetable to the inbox, and prints the id that the reply will name. See docs/intake.md. */
public class PushTimetable {
    public static void main(String[] args) throws Exception {
        if (args.length != 4) {
            System.err.println("Usage: PushTimetable KAFKA_SERVERS SEMESTER DEPARTMENT TIMETABLE_FILE");
            System.exit(2);
        }
        String department = args[2];
        File file = new File(args[3]);
        ObjectMapper json = new ObjectMapper();

        ObjectNode data = json.readValue(file, ObjectNode.class)
                .put("semester", args[1])
                .put("department", department)
                // Any number that rises with each change will do.
                .put("sourceRevision", file.lastModified());
        String id = UUID.randomUUID().toString();
        ObjectNode event = json.createObjectNode()
                .put("specversion", "1.0")
                .put("type", "org.roomplan.timetable.pushed.v1")
                .put("source", "/examples/push-timetable")
                .put("id", id)
                .set("data", data);

        // With the department as their key, its events stay in order.
        var record = new ProducerRecord<>("roomplan.inbox", department, event.toString());
        record.headers().add("content-type", "application/cloudevents+json".getBytes());
        Map<String, Object> settings = Map.of("bootstrap.servers", args[0]);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            producer.send(record).get();
        }
        System.out.println(id);
    }
}
