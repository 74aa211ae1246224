package org.roomplan.plan.pages.frame;

/** One of several places to go, of which one may be where the viewer is. */
public record Link(String label, String address, boolean current) {
    public static Link to(String label, Object address) {
        return new Link(label, address.toString(), false);
    }
}
