package org.roomplan.contracts.validation;

import static org.roomplan.contracts.validation.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks on single ids, texts and numbers that all parts of a semester share. */
public final class ValueRules {
    private final Faults faults;

    public ValueRules(Faults faults) {
        this.faults = faults;
    }

    public void id(Place place, String id) {
        if (id.isEmpty()) {
            faults.add(place, "is empty. An id needs at least one character.");
        }
        text(place, id, Limits.ID_LENGTH);
    }

    void ids(Place place, List<String> ids) {
        for (int i = 0; i < ids.size(); i++) {
            id(place.index(i), ids.get(i));
        }
    }

    /** Checks an entry's id, and notes it in {@code seen}. */
    void uniqueId(Place entry, String id, Map<String, Place> seen) {
        id(entry.field("id"), id);
        Place first = id.isEmpty() ? null : seen.putIfAbsent(id, entry);
        if (first != null) {
            faults.add(entry.field("id"), quote(id) + " is also the id of " + first + ". Give each its own id.");
        }
    }

    void distinct(Place place, List<String> ids) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < ids.size(); i++) {
            if (!seen.add(ids.get(i))) {
                faults.add(place.index(i), quote(ids.get(i)) + " is listed twice. List it once.");
            }
        }
    }

    void reference(Place place, String noun, String id, Set<String> known) {
        if (!known.contains(id)) {
            faults.add(
                    place,
                    () -> "there is no " + noun + " " + quote(id) + ". "
                            + Wording.suggest(id, known, "Add it, or name another."));
        }
    }

    void text(Place place, @Nullable String text) {
        if (text != null) {
            text(place, text, Limits.TEXT_LENGTH);
        }
    }

    private void text(Place place, String text, int longest) {
        if (text.length() > longest) {
            faults.add(
                    place,
                    "has " + Wording.number(text.length()) + " characters; the limit is " + Wording.number(longest)
                            + ".");
        }
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int point = text.codePointAt(i);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                String what = point == 0 ? "a NUL character" : "half of a surrogate pair";
                faults.add(place, quote(text) + " holds " + what + ", which cannot be stored. Remove it.");
                return;
            }
        }
    }

    public void range(Place place, long value, long least, long most) {
        if (value < least || value > most) {
            String fault = value > most ? " is too large" : value < 0 ? " is negative" : " is too small";
            faults.add(place, value + fault + ". Give a number from " + least + " to " + Wording.number(most) + ".");
        }
    }

    public void count(Place place, String plural, long count, long most) {
        if (count > most) {
            faults.add(
                    place,
                    "there are " + Wording.number(count) + " " + plural + "; the limit is " + Wording.number(most)
                            + ".");
        }
    }
}
