import java.nio.file.Path;
import java.time.Duration;
import org.roomplan.contracts.json.SnapshotJson;
import org.roomplan.engine.Engine;
import org.roomplan.engine.SolveOptions;

public class SolveSnapshot {
    public static void main(String[] arguments) {
        var snapshot = SnapshotJson.read(Path.of(arguments[0]));
        var plan = Engine.solve(snapshot, SolveOptions.within(Duration.ofSeconds(10)));
        for (var assignment : plan.assignments()) {
            System.out.println(assignment.courseDate() + " is in " + assignment.room());
        }
        System.out.println("Cost " + plan.cost() + "; no plan costs less than " + plan.bound());
    }
}
