package org.roomplan.intake.storage;

import java.util.EnumMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.validation.Faults;

/** How a change moves its semester's totals. They are checked at its end, as one step may undo another's growth. */
public final class Totals {
    private final Map<Total, Long> growth = new EnumMap<>(Total.class);

    Totals() {}

    public void add(Total total, long amount) {
        growth.merge(total, amount, Long::sum);
    }

    void store(Handle transaction, String semester) {
        Faults faults = new Faults();
        growth.forEach((total, amount) -> total.check(
                transaction
                        .select("""
                        insert into total (semester, measure, amount) values (?, ?, ?)
                        on conflict (semester, measure) do update set amount = total.amount + excluded.amount
                        returning amount
                        """, semester, total.name(), amount)
                        .mapTo(Long.class)
                        .one(),
                faults));
        faults.throwIfAny();
    }
}
