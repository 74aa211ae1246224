package org.roomplan.cli.reporting;

import java.util.ArrayList;
import java.util.List;
import org.roomplan.engine.checking.CheckReport;
import org.roomplan.engine.checking.UnmetWish;

/** All that a check found. The gravest comes last, where a terminal leaves it in view. */
public final class Findings {
    private Findings() {}

    public static List<String> of(CheckReport report) {
        List<String> lines = new ArrayList<>();
        list(
                lines,
                "Unmet wishes",
                report.unmetWishes().stream().map(Findings::describe).toList());
        list(lines, "Untrue statements", report.misstatements());
        list(lines, "Broken rules", report.brokenRules());
        lines.addAll(Summary.figures(report.summary(), report.cost()));
        lines.add(
                report.passes()
                        ? "The plan breaks no rule."
                        : "The plan fails the check: "
                                + Figures.count(report.brokenRules().size(), "broken rule") + ", "
                                + Figures.count(report.misstatements().size(), "untrue statement") + ".");
        return lines;
    }

    private static String describe(UnmetWish wish) {
        return wish.wish() + " (" + Figures.count(wish.points(), "point") + "): " + wish.message();
    }

    private static void list(List<String> lines, String heading, List<String> entries) {
        if (!entries.isEmpty()) {
            lines.add(heading + " (" + Figures.number(entries.size()) + "):");
            entries.forEach(entry -> lines.add("  " + entry));
        }
    }
}
