/* Terms in descending lexicographic order. */
#pragma once

#include "runtime/result_writer.h"
#include "runtime/ring/spell_latex.h"
#include "templates/reflection/workspace.h"

static int compare_terms(const void *left, const void *right) {
  const monomial *a = left, *b = right;
  for (int w = 0; w < MONOMIAL_WORDS; w++)
    if (a->word[w] != b->word[w]) return a->word[w] > b->word[w] ? -1 : 1;
  return 0;
}

static void spell_terms(buffer *out, polynomial *f, number_speller *speller) {
  (void)speller;
  drop_zeros(f);
  if (f->count == 0) buffer_putc(out, '0');
  if (f->count > 1) qsort(f->terms, f->count, sizeof *f->terms, compare_terms);
  for (const term *t = f->terms; t != TERMS_END(f); t++) {
    int position = t == f->terms ? TERM_IS_FIRST : 0;
    for (int w = 0; w < MONOMIAL_WORDS; w++)
      if (t->monomial.word[w]) position |= TERM_HAS_MONOMIAL;
    if (CHARACTERISTIC || DEGREE > 1)
      spell_number_term(out, speller, t->number, f->denominator, position);
    else /* so that the code for other fields is pruned */
      spell_rational_term(out, t->number[0], f->denominator, position);
    size_t start = out->length;
    for (int v = 0; v < VARIABLES; v++) {
      size_t exponent = EXPONENT(t->monomial, v);
      if (exponent)
        spell_power(out, start, v < RANK ? "x" : "y", (size_t)(v % RANK) + 1, (int64_t)exponent);
    }
  }
}

static void print_image(buffer *out, polynomial *f, number_speller *speller) {
  result_writer writer = {.out = out, .format = FORMAT};
  writer_begin_line(&writer, &SCOPE);
  if (FORMAT == FORMAT_JSON) {
    writer_open_record(&writer);
    writer_open_coefficient(writer_key(&writer, "image"));
  }
  if (FORMAT == FORMAT_LATEX) buffer_putc(out, '$');
  size_t start = out->length;
  spell_terms(out, f, speller);
  if (FORMAT == FORMAT_LATEX) {
    respell_as_latex(out, start);
    buffer_puts(out, "$\\par");
  }
  if (FORMAT == FORMAT_JSON) {
    writer_close_coefficient(&writer);
    writer_close_record(&writer);
  }
  writer_end_line(&writer, &SCOPE);
}
