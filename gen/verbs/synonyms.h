/* What a user may call a verb that has another name, or lies in another area. */
#pragma once

/* The command that answers it, after "weylc ", or NULL. With no area, any area will do. */
const char *command_for_synonym(const char *area_name, const char *word);
