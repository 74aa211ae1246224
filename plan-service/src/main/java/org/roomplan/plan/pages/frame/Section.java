package org.roomplan.plan.pages.frame;

import org.roomplan.service.access.Role;

/** The parts of a semester's menu. */
public enum Section {
    OVERVIEW("Overview", "", false),
    ROOMS("Rooms", "/rooms", true),
    COURSES("Courses", "/courses", true),
    UPLOAD("Upload", "/upload", true),
    SETTINGS("Settings", "/settings", false),
    RUNS("Runs", "/runs", false),
    PLAN("Plan", "/plans/latest", true);

    private final String label;
    private final String path;
    private final boolean forDepartments;

    Section(String label, String path, boolean forDepartments) {
        this.label = label;
        this.path = path;
        this.forDepartments = forDepartments;
    }

    boolean isFor(Role role) {
        return role == Role.PLANNER || this == PLAN || (role == Role.DEPARTMENT && forDepartments);
    }

    Link link(Address semester, Role role, boolean current) {
        return new Link(label, semester + (this == PLAN && role != Role.PLANNER ? "/plans/published" : path), current);
    }
}
