package org.roomplan.plan.runs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.events.ClosingSolved;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.service.json.StoredJson;

/** One run's closing jobs and their results. Shares are independent, so their costs and bounds add up. */
record ShareTable(Handle sql, UUID run) {
    void reset(List<List<String>> shares) {
        sql.execute("delete from run_share where run = ?", run);
        for (int share = 0; share < shares.size(); share++) {
            sql.execute(
                    "insert into run_share (run, share, course_dates) values (?, ?, ?)",
                    run,
                    share,
                    StoredJson.write(shares.get(share)));
        }
    }

    List<List<String>> courseDates() {
        return sql
                .select("select course_dates from run_share where run = ? order by share", run)
                .mapTo(byte[].class)
                .list()
                .stream()
                .map(json -> List.of(StoredJson.read(json, String[].class)))
                .toList();
    }

    void progress(int share, long cost, long bound) {
        sql.execute("""
                update run_share set cost = ?, bound = greatest(bound, ?)
                where run = ? and share = ? and assignments is null
                """, cost, bound, run, share);
        sql.execute("""
                update run set cost = least(run.cost, shares.cost), bound = greatest(run.bound, shares.bound)
                from (select case when count(cost) = count(*) then sum(cost) end as cost, sum(bound) as bound
                      from run_share where run = ?) shares
                where id = ?
                """, run, run);
    }

    /** The first result for a share counts. */
    void finish(ClosingSolved result) {
        progress(result.share(), result.cost(), result.bound());
        sql.execute(
                "update run_share set assignments = ? where run = ? and share = ? and assignments is null",
                StoredJson.write(result.assignments()),
                run,
                result.share());
    }

    boolean allDone() {
        return sql.select("select count(assignments) = count(*) from run_share where run = ?", run)
                .mapTo(Boolean.class)
                .one();
    }

    long bound() {
        return sql.select("select coalesce(sum(bound), 0) from run_share where run = ?", run)
                .mapTo(Long.class)
                .one();
    }

    /** The results so far, and {@code start} for the shares that have none. */
    List<Assignment> assignmentsOver(List<Assignment> start) {
        List<Assignment> all = new ArrayList<>();
        Set<String> solved = new HashSet<>();
        sql.select("select course_dates, assignments from run_share where run = ? and assignments is not null", run)
                .map((row, context) -> Map.entry(row.getBytes(1), row.getBytes(2)))
                .forEach(share -> {
                    solved.addAll(List.of(StoredJson.read(share.getKey(), String[].class)));
                    all.addAll(StoredJson.assignments(share.getValue()));
                });
        start.stream()
                .filter(assignment -> !solved.contains(assignment.courseDate()))
                .forEach(all::add);
        return all;
    }
}
