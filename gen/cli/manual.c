/* The man page, in roff. */
#include "gen/api/weylc.h"
#include "gen/cli/help.h"

static const char OPENING[] =
    ".TH WEYLC 1 \"\" \"weylc " WEYLC_VERSION
    "\" \"User Commands\"\n"
    ".SH NAME\nweylc \\- a compiler for computational Lie theory\n"
    ".SH SYNOPSIS\n.B weylc\n.I AREA VERB OBJECT\n.RI [ options ]\n"
    ".SH DESCRIPTION\n"
    "weylc writes C that is specialized to one Coxeter matrix, braiding, root datum or reflection\n"
    "group, compiles it, and runs it or saves it as a program that verifies itself.\n"
    ".I OBJECT\n"
    "is a name such as E8, a file, \\- for standard input, or the text itself.\n"
    "Everything counts from 1.\n";

static const char CLOSING[] =
    ".SH EXIT STATUS\n"
    ".TP\n0\nAn answer.\n"
    ".TP\n1\nA check failed, or the machine did.\n"
    ".TP\n2\nBad input or usage.\n"
    ".TP\n3\nPast a limit. The message says how to raise it.\n"
    ".SH ENVIRONMENT\n"
    ".TP\n.B CC\nThe C compiler and its flags, split at spaces. The default is cc.\n"
    ".TP\n.B XDG_CACHE_HOME\nCompiled kernels are kept in its folder weylc.\n"
    ".TP\n.B TMPDIR\nWhere the C compiler works.\n";

static void print_roff_line(buffer *out, const char *text) {
  buffer_puts(out, "\\&");
  for (const char *c = text; *c; c++) {
    const char *escape = *c == '\\'   ? "\\e"
                         : *c == '-'  ? "\\-"
                         : *c == '\'' ? "\\(aq"
                         : *c == '^'  ? "\\(ha"
                         : *c == '~'  ? "\\(ti"
                                      : NULL;
    if (escape)
      buffer_puts(out, escape);
    else
      buffer_putc(out, *c == '\n' ? ' ' : *c);
  }
  buffer_putc(out, '\n');
}

static void print_entry(buffer *out, buffer *term, const char *meaning) {
  buffer_puts(out, ".TP\n.B ");
  print_roff_line(out, buffer_string(term));
  print_roff_line(out, meaning);
  buffer_clear(term);
}

static void print_options(buffer *out, const verb *v, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const option *o = option_at(v, i);
    buffer term = {0};
    buffer_printf(&term, "--%s %s", o->name, o->argument ? o->argument : "");
    print_entry(out, &term, o->help);
  }
}

static void print_verb(buffer *out, const verb *v) {
  buffer text = {0};
  buffer_puts(&text, "weylc ");
  print_verb_name(&text, v);
  buffer_printf(out, ".SS %s %s\n", text.data, v->operands);
  text.length = 0;
  buffer_printf(&text, "%s. ", v->summary);
  print_verb_notes(&text, v);
  print_roff_line(out, text.data);
  buffer_puts(out, ".IP\n.EX\n");
  print_roff_line(out, v->example);
  buffer_puts(out, ".EE\n");
  print_options(out, v, own_option_count(v));
  buffer_clear(&text);
}

void print_manual(buffer *out) {
  buffer_printf(out, "%s.SH OPTIONS OF EVERY VERB\n", OPENING);
  print_options(out, NULL, common_option_count());
  const area *a;
  const verb *v;
  for (size_t i = 0; (a = area_at(i)); i++) {
    buffer_printf(out, ".SH %s\n", a->summary);
    for (size_t j = 0; (v = command_at(j)); j++)
      if (strcmp(v->area, a->name) == 0) print_verb(out, v);
  }
  buffer_puts(out, ".SH OTHER COMMANDS\n");
  for (size_t j = 0; (v = command_at(j)); j++)
    if (!v->name) print_verb(out, v);
  buffer_puts(out, ".SH LIMITS\n");
  const limit *bound;
  for (size_t i = 0; (bound = limit_at(i)); i++) {
    buffer term = {0};
    buffer_printf(&term, "--limit %s=%llu", bound->name, (unsigned long long)bound->usual);
    print_entry(out, &term, bound->meaning);
  }
  buffer_puts(out, CLOSING);
}
