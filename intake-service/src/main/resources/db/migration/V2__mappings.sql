-- How to read a department's tables, as the YAML that it sent. It serves every semester.
-- The planner's own stands under the empty department, which no id can be.
create table mapping (
    department text collate "C" primary key,
    content    text not null
);
