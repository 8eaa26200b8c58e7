/* Checks on the programs that the groupoid verbs emit. */
#pragma once

/* Emits p.c for these arguments of weylc, and builds it with tcc. It must print what weylc does,
   and pass its verifier, whose report is returned. */
const char *assert_program_agrees(const char *arguments);

/* The sed script must change p.c, and then its verifier must fail. */
void assert_damage_is_found(const char *script);
