package org.roomplan.plan.portal;

/** A query that has been checked. Its items are worked out only if the portal does not have them already. */
@FunctionalInterface
interface Listing<T> {
    void listInto(Pager<T> pager);
}
