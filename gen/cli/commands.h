/* What the command adds to the table of verbs: two commands that describe it, and the options that
   are about the process and not about one verb. */
#pragma once

#include "gen/verbs/catalog.h"

/* These count from 0, and return NULL past the end. */
const verb *command_at(size_t index);

/* The verb's own options and those of its traits, and then the common ones. With no verb, only the
   common ones. */
const option *option_at(const verb *v, size_t index);
size_t common_option_count(void);

const verb *command_find(const char *area_name, const char *name);
const option *option_find(const verb *v, const char *name, size_t length);
