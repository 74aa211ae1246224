package org.roomplan.contracts.parts;

import java.util.List;
import org.roomplan.contracts.snapshot.Wish;

/** All wishes of one department. */
public record WishList(List<Wish> wishes) {
    public WishList {
        wishes = List.copyOf(wishes);
    }
}
