package org.roomplan.plan.pages.frame;

/** A sentence about what the viewer has just done, for the next page to show. */
public record Notice(boolean trouble, String text) {}
