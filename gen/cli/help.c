#include "gen/cli/help.h"

enum { OPTION_WIDTH = 26 };

size_t own_option_count(const verb *v) {
  size_t count = 0;
  while (option_at(v, count)) count++;
  return count - common_option_count();
}

void print_verb_notes(buffer *out, const verb *v) {
  if (v->traits & VERB_LINES)
    buffer_puts(out, "Without further arguments, it answers each line of standard input.\n");
  if (v->traits & VERB_DOT) buffer_puts(out, "With --format dot, it draws for Graphviz.\n");
  if (v->traits & VERB_SVG) buffer_puts(out, "With --format svg, it draws a picture.\n");
}

static void print_options(buffer *out, const char *title, const verb *v, size_t count) {
  if (count > 0) buffer_printf(out, "\n%s:\n", title);
  for (size_t i = 0; i < count; i++) {
    const option *o = option_at(v, i);
    size_t start = out->length;
    buffer_printf(out, "  --%s%s%s", o->name, o->argument ? " " : "",
                  o->argument ? o->argument : "");
    int gap = OPTION_WIDTH - (int)(out->length - start);
    buffer_printf(out, gap < 2 ? "\n%*s%s\n" : "%*s%s\n", gap < 2 ? OPTION_WIDTH : gap, "",
                  o->help);
  }
}

static void print_verb_help(buffer *out, const verb *v) {
  buffer_puts(out, "Usage: weylc ");
  print_verb_name(out, v);
  buffer_printf(out, " %s%s[options]\n\n%s.\n", v->operands, *v->operands ? " " : "", v->summary);
  print_verb_notes(out, v);
  buffer_printf(out, "\nExample:\n  %s\n", v->example);
  print_options(out, "Options", v, own_option_count(v));
  print_options(out, "Options of every verb", NULL, common_option_count());
}

static void print_area_help(buffer *out, const area *a) {
  buffer_printf(out, "Usage: weylc %s VERB OBJECT [options]\n\n%s.\n\nVerbs:\n", a->name,
                a->summary);
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++)
    if (strcmp(v->area, a->name) == 0)
      buffer_printf(out, "  %-12s %s\n  %-12s   %s\n", v->name, v->summary, "", v->example);
  buffer_printf(out, "\n'weylc %s VERB --help' gives a verb's options.\n", a->name);
}

static void print_general_help(buffer *out) {
  buffer_puts(
      out,
      "Usage: weylc AREA VERB OBJECT [options]\n\n"
      "A compiler for computational Lie theory. OBJECT is a name such as E8, a file, - for\n"
      "standard input, or the text itself, such as '[[1,3],[3,1]]'.\n\n"
      "Example:\n  weylc coxeter reduce E8 '4 3 4 2 3'\n\nAreas:\n");
  const area *a;
  for (size_t i = 0; (a = area_at(i)); i++) buffer_printf(out, "  %-12s %s\n", a->name, a->summary);
  buffer_puts(out, "\nOther commands:\n");
  const verb *v;
  for (size_t i = 0; (v = command_at(i)); i++)
    if (!v->name) buffer_printf(out, "  %-12s %s\n", v->area, v->summary);
  print_options(out, "Options of every verb", NULL, common_option_count());
  buffer_puts(out,
              "\n'weylc AREA --help' lists an area's verbs, and 'weylc --version' the version.\n");
}

void print_help(buffer *out, const char *area_name, const verb *v) {
  if (v)
    print_verb_help(out, v);
  else if (area_name)
    print_area_help(out, area_find(area_name));
  else
    print_general_help(out);
}
