package org.roomplan.engine.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.roomplan.engine.model.Buckets;
import org.roomplan.engine.problem.Reduction;
import org.roomplan.engine.problem.Row;

/** Prices and a basis, kept to solve a similar relaxation from. */
public final class WarmStart {
    final Row[] rows;
    final Object[] keys;
    final double[] prices;
    final boolean[] slackIsBasic;
    final int[] basicChoices;

    WarmStart(List<PricedRow> binding, int[] basicChoices) {
        this.basicChoices = basicChoices;
        rows = new Row[binding.size()];
        keys = new Object[rows.length];
        prices = new double[rows.length];
        slackIsBasic = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            PricedRow row = binding.get(i);
            rows[i] = row.row;
            keys[i] = row.key;
            prices[i] = row.price;
            slackIsBasic[i] = row.slackIsBasic;
        }
    }

    /** Roughly how many bytes this holds. */
    public long bytes() {
        return 17L * rows.length + 4L * basicChoices.length;
    }

    /** The same start for each piece of a reduced problem. */
    public List<WarmStart> forPieces(Reduction reduction) {
        List<List<PricedRow>> rowsOf = new ArrayList<>();
        reduction.pieces().forEach(piece -> rowsOf.add(new ArrayList<>()));
        for (int i = 0; i < rows.length; i++) {
            int piece = reduction.pieceOf(rows[i]);
            if (piece >= 0) {
                PricedRow row = new PricedRow(reduction.translate(rows[i]));
                row.price = prices[i];
                row.slackIsBasic = slackIsBasic[i];
                rowsOf.get(piece).add(row);
            }
        }
        int[][] basicOf = Buckets.of(
                Arrays.stream(basicChoices).map(reduction::pieceOfChoice).toArray(), rowsOf.size());
        List<WarmStart> starts = new ArrayList<>();
        for (int piece = 0; piece < rowsOf.size(); piece++) {
            starts.add(new WarmStart(
                    rowsOf.get(piece),
                    Arrays.stream(basicOf[piece])
                            .map(i -> reduction.translate(basicChoices[i]))
                            .toArray()));
        }
        return starts;
    }
}
