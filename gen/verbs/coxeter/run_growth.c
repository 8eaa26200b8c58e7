#include <flint/fmpz_poly.h>

#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/growth.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"
#include "gen/verbs/deliver.h"
#include "runtime/ring/spell_sum.h"

enum { USUAL_LENGTH = 20 };

/* From the constant term up, as a series is read. */
static void print_polynomial(buffer *out, const fmpz_poly_t f) {
  for (slong i = 0; i < f->length; i++) {
    if (fmpz_is_zero(f->coeffs + i)) continue;
    char *decimal = fmpz_get_str(NULL, 10, f->coeffs + i);
    spell_term(out, spelling_of(decimal), i == 0 ? TERM_IS_FIRST : TERM_HAS_MONOMIAL);
    spell_power(out, out->length, "t", 0, i);
    flint_free(decimal);
  }
}

static value *series_value(const fmpz_poly_q_t series) {
  buffer numerator = {0}, denominator = {0}, quotient = {0};
  print_polynomial(&numerator, series->num);
  print_polynomial(&denominator, series->den);
  spell_quotient(&quotient, spelling_of(numerator.data), spelling_of(denominator.data));
  value *result = value_coefficient(fmpz_poly_is_one(series->den) ? numerator.data : quotient.data);
  buffer_clear(&numerator);
  buffer_clear(&denominator);
  buffer_clear(&quotient);
  return result;
}

static value *integers_value(const fmpz *integers, slong count) {
  value *list = value_list();
  for (slong i = 0; i < count; i++) value_push(list, value_big(integers + i));
  return list;
}

static bool report_growth(report *out, const coxeter_matrix *matrix, size_t longest, context *ctx) {
  growth found;
  if (!coxeter_growth(&found, matrix, longest, ctx)) return false;
  value *result = value_record();
  value_set(result, "counts", integers_value(found.counts, (slong)longest + 1));
  value_set(result, "series", series_value(found.series));
  if (out->format == FORMAT_JSON || out->format == FORMAT_GAP) {
    const fmpz_poly_struct *numerator = found.series->num, *denominator = found.series->den;
    value_set(result, "numerator", integers_value(numerator->coeffs, numerator->length));
    value_set(result, "denominator", integers_value(denominator->coeffs, denominator->length));
  }
  growth_clear(&found);
  return report_result(out, result, NULL, ctx);
}

bool run_coxeter_growth(const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!request_coxeter_matrix(&matrix, req, ctx)) return false;
  size_t whole = coxeter_longest_length(&matrix);
  int64_t longest = whole == SIZE_MAX ? USUAL_LENGTH : (int64_t)whole;
  standalone_program program;
  bool ok = request_integer(&longest, req, "length", 0, INT64_MAX, ctx);
  if (req->emit)
    ok = ok && coxeter_growth_program(&program, &matrix, (size_t)longest, req->out->format, ctx) &&
         save_program(req, &program, ctx);
  else
    ok = ok && report_growth(req->out, &matrix, (size_t)longest, ctx);
  coxeter_matrix_clear(&matrix);
  return ok;
}
