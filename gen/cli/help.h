/* Descriptions of the table of verbs: for a terminal, for man, and for the shells. */
#pragma once

#include "gen/cli/commands.h"

/* Of the verb if there is one, or else of the area if there is one, or else of weylc. */
void print_help(buffer *out, const char *area_name, const verb *v);

void print_manual(buffer *out);
void print_bash_completion(buffer *out);
void print_zsh_completion(buffer *out);

/* How many of the verb's options are not the common ones. */
size_t own_option_count(const verb *v);

/* Sentences on what the verb's traits mean for its user; nothing if they mean nothing. */
void print_verb_notes(buffer *out, const verb *v);
