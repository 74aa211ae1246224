package org.roomplan.plan.pages.fields;

import java.util.ArrayList;
import java.util.List;
import org.roomplan.plan.pages.frame.Address;
import org.roomplan.plan.pages.frame.Form;
import org.roomplan.plan.pages.frame.Link;

/** One page of a long list. */
public record Paging(int number, int size, int total, Address list) {
    /** A page that does not exist gives the nearest that does. */
    public static Paging of(Form query, int size, int total, Address list) {
        int asked = query.text("page").matches("[0-9]{1,6}") ? Integer.parseInt(query.text("page")) : 1;
        return new Paging(Math.max(1, Math.min(asked, (total + size - 1) / size)), size, total, list);
    }

    public <T> List<T> cut(List<T> all) {
        return all.subList(first() - 1, last());
    }

    public int first() {
        return (number - 1) * size + 1;
    }

    public int last() {
        return Math.min(total, number * size);
    }

    public List<Link> links() {
        List<Link> links = new ArrayList<>();
        if (number > 1) {
            links.add(Link.to("Previous page", list.with("page", number - 1)));
        }
        if (last() < total) {
            links.add(Link.to("Next page", list.with("page", number + 1)));
        }
        return links;
    }
}
