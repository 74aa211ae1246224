package org.roomplan.contracts.plan;

/** A course date and its room. */
public record Assignment(String courseDate, String room) {}
