/* Reading what `weylc module` prints. */
#pragma once

/* The JSON at a path such as "heads.*.dimension", without spaces or quotes, in a string that stays
   valid until the next call but one. */
const char *json_at(const char *json, const char *path);

/* `module head` with these options on the group's Verma modules must agree with `cherednik
   gordon`. `group` may go on with options for both Cherednik verbs, such as --family. */
void assert_heads_match_gordon(const char *group, const char *options);
