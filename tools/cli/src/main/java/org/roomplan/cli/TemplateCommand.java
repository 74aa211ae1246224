package org.roomplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.roomplan.formats.tables.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "template", description = "Write an empty workbook for rooms, timetable and wishes.")
final class TemplateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The workbook, as template.xlsx.")
    Path out = Path.of("");

    TemplateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OutputFile file = new OutputFile(out);
        file.checkWritable(List.of());
        file.write(Template.workbook());
        terminal.note("The template is in " + out);
        return ExitStatus.DONE;
    }
}
