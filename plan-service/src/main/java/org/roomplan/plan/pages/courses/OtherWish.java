package org.roomplan.plan.pages.courses;

/**
 * A wish that the course's form has no field for.
 *
 * @param reach what it applies to
 */
public record OtherWish(String id, String words, String reach, boolean removable) {}
