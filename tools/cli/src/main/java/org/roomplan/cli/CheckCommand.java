package org.roomplan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.roomplan.cli.reporting.Findings;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.engine.checking.CheckReport;
import org.roomplan.engine.checking.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "List a plan's broken rules, unmet wishes and cost.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "SNAPSHOT", description = "The semester that the plan is for.")
    Path snapshotFile = Path.of("");

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan, made by RoomPlan or elsewhere.")
    Path planFile = Path.of("");

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Snapshot snapshot = InputFiles.snapshot(snapshotFile);
        CheckReport report = Checker.check(snapshot, InputFiles.plan(planFile));
        Findings.of(report).forEach(terminal::result);
        return report.passes() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }
}
