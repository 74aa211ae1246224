package org.roomplan.plan.pages.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.contracts.validation.InvalidInputException;
import org.roomplan.plan.intake.IntakeRefusal;
import org.roomplan.plan.pages.frame.Display;
import org.roomplan.plan.pages.frame.Form;
import org.roomplan.service.problems.Problem;

/** Puts what intake or a snapshot's rules refuse beside a form's fields, which are named as in a snapshot. */
public final class Refusals {
    private static final Pattern PATH = Pattern.compile("(\\w+)(?:\\[(\\d+)])?(?:\\.(\\w+))?.*", Pattern.DOTALL);
    private static final Set<String> TIMES = Set.of("dates", "closed");
    private static final int MOST_SHOWN = 8;

    private Refusals() {}

    /** Empty, with the reasons in the form, if the step is refused or intake is down. */
    public static <T> Optional<T> attempt(Form form, Supplier<Optional<T>> step) {
        try {
            return step.get();
        } catch (InvalidInputException invalid) {
            show(form, invalid.faults());
        } catch (IntakeRefusal refusal) {
            Problem problem = refusal.problem();
            if (problem.status() == 400 && !problem.faults().isEmpty()) {
                show(form, problem.faults());
            } else {
                form.rejectWhole(
                        problem.faults().isEmpty()
                                ? problem.detail()
                                : "This does not go with what is stored, so nothing was changed.");
                showApart(form, problem.faults());
            }
        }
        return Optional.empty();
    }

    /** For what only helps to fill in a form, which must be shown again even while intake is down. */
    public static <T> T orElse(Supplier<T> lookup, T without) {
        try {
            return lookup.get();
        } catch (IntakeRefusal refusal) {
            return without;
        }
    }

    private static void show(Form form, List<Fault> faults) {
        List<Fault> others = new ArrayList<>();
        for (Fault fault : faults) {
            String field = fieldOf(form, fault.place());
            if (form.all(field).isEmpty()) {
                others.add(fault);
            } else {
                form.reject(field, fault.message().replaceFirst("^(is|has) ", "This $1 "));
            }
        }
        showApart(form, others);
    }

    private static void showApart(Form form, List<Fault> faults) {
        faults.stream().limit(MOST_SHOWN).forEach(fault -> form.rejectWhole(fault.toString()));
        if (faults.size() > MOST_SHOWN) {
            form.rejectWhole("And " + Display.number(faults.size() - MOST_SHOWN) + " more.");
        }
    }

    private static String fieldOf(Form form, String place) {
        Matcher path = PATH.matcher(place);
        if (!path.matches()) {
            return "";
        }
        if (!TIMES.contains(path.group(1)) || path.group(2) == null) {
            return path.group(1);
        }
        List<TimeRow> rows = TimeRow.in(form);
        int index = Integer.parseInt(path.group(2));
        return index < rows.size() && !"id".equals(path.group(3))
                ? rows.get(index).name(String.valueOf(path.group(3)))
                : "";
    }
}
