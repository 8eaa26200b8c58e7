#include <flint/fmpz_poly.h>
#include <gmp.h>

#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/emit.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"

const limit growth_length_limit = {"growth-length", 50000, INT32_MAX, "lengths counted at once"};

enum { USUAL_LENGTH = 20 };

/* From the constant term up, as a series is read. */
static void print_polynomial(buffer *out, const fmpz_poly_t f) {
  for (slong i = 0; i < f->length; i++) {
    const fmpz *c = f->coeffs + i;
    if (fmpz_is_zero(c)) continue;
    char *decimal = fmpz_get_str(NULL, 10, c);
    if (i > 0) buffer_putc(out, *decimal == '-' ? '-' : '+');
    if (i == 0 || !fmpz_is_pm1(c))
      buffer_printf(out, i > 0 ? "%s*" : "%s", decimal + (*decimal == '-'));
    if (i > 0) buffer_printf(out, i > 1 ? "t^%ld" : "t", (long)i);
    flint_free(decimal);
  }
}

static value *series_value(const fmpz_poly_q_t series) {
  buffer text = {0};
  bool is_fraction = !fmpz_poly_is_one(series->den);
  if (is_fraction) buffer_putc(&text, '(');
  print_polynomial(&text, series->num);
  if (is_fraction) {
    buffer_puts(&text, ")/(");
    print_polynomial(&text, series->den);
    buffer_putc(&text, ')');
  }
  value *result = value_coefficient(text.data);
  buffer_clear(&text);
  return result;
}

static value *coefficients_value(const fmpz_poly_t f) {
  value *list = value_list();
  for (slong i = 0; i < f->length; i++) value_push(list, value_big(f->coeffs + i));
  return list;
}

static value *expand(const kernel *loaded, size_t longest) {
  mpz_t *counts = allocate(longest + 1, sizeof *counts);
  for (size_t n = 0; n <= longest; n++) mpz_init(counts[n]);
  ((void (*)(mpz_t *, size_t))kernel_find(loaded, "expand_growth"))(counts, longest);
  value *list = value_list();
  for (size_t n = 0; n <= longest; n++) {
    char *decimal = mpz_get_str(allocate(mpz_sizeinbase(counts[n], 10) + 2, 1), 10, counts[n]);
    value_push(list, value_printf(VALUE_BIG, "%s", decimal));
    free(decimal);
    mpz_clear(counts[n]);
  }
  free(counts);
  return list;
}

static bool report_growth(source *code, const request *req, const fmpz_poly_q_t series,
                          size_t longest, context *ctx) {
  source_include(code, "templates/coxeter/growth.c");
  kernel loaded;
  if (!kernel_load(&loaded, code, ctx)) return false;
  value *result = value_record();
  value_set(result, "counts", expand(&loaded, longest));
  kernel_clear(&loaded);
  value_set(result, "series", series_value(series));
  if (req->out->format == FORMAT_JSON || req->out->format == FORMAT_GAP) {
    value_set(result, "numerator", coefficients_value(series->num));
    value_set(result, "denominator", coefficients_value(series->den));
  }
  return report_result(req->out, result, NULL, ctx);
}

static bool save_program_TO_REPLACE(source *code, const request *req, const coxeter_matrix *matrix,
                                    size_t longest, context *ctx) {
  lazy_table table;
  lazy_table_init(&table, matrix, true);
  emit_group(code, &table);
  emit_notation(code, req);
  source_define(code, "LONGEST", (int64_t)longest);
  source_include(code, "templates/coxeter/growth_main.c");
  bool saved = save_group_program(code, req, &table, req->emit, "Counts by length", "-lgmp", ctx);
  lazy_table_clear(&table);
  return saved;
}

bool run_coxeter_growth(const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!coxeter_matrix_read(&matrix, req->object, ctx)) return false;
  size_t whole = coxeter_longest_length(&matrix);
  int64_t longest = whole == SIZE_MAX ? USUAL_LENGTH : (int64_t)whole;
  fmpz_poly_q_t series;
  fmpz_poly_q_init(series);
  bool ok = request_integer(&longest, req, "length", 0, INT64_MAX, ctx) &&
            ((uint64_t)longest <= limit_value(ctx, &growth_length_limit) ||
             fail_limit(ctx, &growth_length_limit, "the length is %lld", (long long)longest)) &&
            growth_series(series, &matrix, ctx);
  if (ok) {
    source code;
    source_init(&code, ctx);
    emit_series(&code, series);
    ok = req->emit ? save_program_TO_REPLACE(&code, req, &matrix, (size_t)longest, ctx)
                   : report_growth(&code, req, series, (size_t)longest, ctx);
    source_clear(&code);
  }
  fmpz_poly_q_clear(series);
  coxeter_matrix_clear(&matrix);
  return ok;
}
