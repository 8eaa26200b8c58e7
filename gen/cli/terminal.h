/* The command's standard output and standard error. */
#pragma once

#include "gen/base/sink.h"

text_sink standard_output(void);

/* Prints notes, and on a terminal a progress line with an estimate, once a task has run for a
   second. `may_show_progress` is false while a person is typing the input. */
observer standard_error(bool may_show_progress);
