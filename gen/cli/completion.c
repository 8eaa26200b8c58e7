/* Completion scripts. Both shells share one function, which names the candidates for a word. */
#include "gen/cli/help.h"

static void print_option_names(buffer *out, const verb *v, size_t count) {
  for (size_t i = 0; i < count; i++) buffer_printf(out, " --%s", option_at(v, i)->name);
}

static void print_pattern(buffer *out, const verb *v) {
  if (v && v->name)
    buffer_printf(out, "    \"%s %s \"*", v->area, v->name);
  else
    buffer_printf(out, v ? "    \"%s \"*" : "    *%s", v ? v->area : "");
}

static void print_choices(buffer *out, const verb *v, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const option *o = option_at(v, i);
    if (!o->argument || !strchr(o->argument, '|')) continue;
    print_pattern(out, v);
    buffer_printf(out, "\"--%s \"*) echo ", o->name);
    for (const char *c = o->argument; *c; c++) buffer_putc(out, *c == '|' ? ' ' : *c);
    buffer_puts(out, " ;;\n");
  }
}

static void print_verb_names(buffer *out) {
  const area *a;
  const verb *v;
  buffer_puts(out, "    \"   \"*) echo");
  for (size_t i = 0; (a = area_at(i)); i++) buffer_printf(out, " %s", a->name);
  for (size_t i = 0; (v = command_at(i)); i++)
    if (!v->name) buffer_printf(out, " %s", v->area);
  buffer_puts(out, " ;;\n");
  for (size_t i = 0; (a = area_at(i)); i++) {
    buffer_printf(out, "    \"%s  \"*) echo", a->name);
    for (size_t j = 0; (v = command_at(j)); j++)
      if (strcmp(v->area, a->name) == 0) buffer_printf(out, " %s", v->name);
    buffer_puts(out, " ;;\n");
  }
}

static void print_candidates_function(buffer *out) {
  buffer_puts(
      out,
      "# The arguments are the area, the verb, the word before the cursor and the word at it.\n"
      "_weylc_candidates() {\n  case \"$1 $2 $3 $4\" in\n");
  print_verb_names(out);
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++) print_choices(out, v, own_option_count(v));
  print_choices(out, NULL, common_option_count());
  buffer_puts(out, "  esac\n  [[ $4 == -* ]] || return 0\n  case \"$1 $2 \" in\n");
  for (size_t i = 0; (v = command_at(i)); i++) {
    print_pattern(out, v);
    buffer_puts(out, ") echo");
    print_option_names(out, v, own_option_count(v));
    buffer_puts(out, " ;;\n");
  }
  buffer_puts(out, "  esac\n  echo");
  print_option_names(out, NULL, common_option_count());
  buffer_puts(out, "\n}\n\n");
}

void print_bash_completion(buffer *out) {
  print_candidates_function(out);
  buffer_puts(
      out,
      "_weylc() {\n"
      "  local before=(\"${COMP_WORDS[@]:1:COMP_CWORD-1}\") word=${COMP_WORDS[COMP_CWORD]}\n"
      "  local last=${before[*]: -1} candidates\n"
      "  candidates=$(_weylc_candidates \"${before[0]}\" \"${before[1]}\" \"$last\" \"$word\")\n"
      "  mapfile -t COMPREPLY < <(compgen -W \"$candidates\" -- \"$word\")\n"
      "}\n"
      "complete -o default -F _weylc weylc\n");
}

void print_zsh_completion(buffer *out) {
  buffer_puts(out, "#compdef weylc\n");
  print_candidates_function(out);
  buffer_puts(out,
              "local -a before candidates\n"
              "(( CURRENT > 2 )) && before=(\"${(@)words[2,CURRENT-1]}\")\n"
              "candidates=($(_weylc_candidates \"$before[1]\" \"$before[2]\" \"$before[-1]\" "
              "\"$words[CURRENT]\"))\n"
              "compadd -a candidates || _files\n");
}
