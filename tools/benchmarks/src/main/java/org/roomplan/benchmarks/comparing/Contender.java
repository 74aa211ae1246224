package org.roomplan.benchmarks.comparing;

import java.util.Locale;
import org.roomplan.benchmarks.cliques.CpSatSolver;
import org.roomplan.benchmarks.cliques.HighsSolver;
import org.roomplan.benchmarks.paper.PaperSolver;
import org.roomplan.benchmarks.solving.RoomPlanSolver;
import org.roomplan.benchmarks.solving.Solver;
import org.roomplan.benchmarks.timefold.TimefoldSolver;

/** The solvers that can be compared, by their names on the command line. */
enum Contender {
    ROOMPLAN,
    HIGHS,
    CP_SAT,
    TIMEFOLD,
    PAPER;

    Solver start() {
        return switch (this) {
            case ROOMPLAN -> new RoomPlanSolver();
            case HIGHS -> new HighsSolver();
            case CP_SAT -> new CpSatSolver();
            case TIMEFOLD -> new TimefoldSolver();
            case PAPER -> new PaperSolver();
        };
    }

    boolean isGeneralSolver() {
        return this == HIGHS || this == CP_SAT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
