/* Checks the substitutions against the generating matrices, which IMAGES has as linear forms. */
#pragma once

#include "runtime/expression/evaluate.h"
#include "runtime/expression/parser.h"
#include "templates/reflection/substitute.h"

enum { SAMPLES = 4, SAMPLED_FACTORS = 3 };

/* A factor that no machine word holds, which forces the general arithmetic. */
#define LARGE "(10^40+1)*"

/* Clears both. */
static bool same_polynomial(polynomial a, polynomial b) {
  static const term MINUS_ONE = {{{0}}, {-1}};
  running_sum sum;
  sum_start(&sum);
  sum_add(&sum, &ONE, 1, &a);
  sum_add(&sum, &MINUS_ONE, 1, &b);
  polynomial difference = sum_finish(&sum);
  bool is_same = difference.count == 0;
  polynomial_clear(&a);
  polynomial_clear(&b);
  polynomial_clear(&difference);
  return is_same;
}

static polynomial image_of(const char *text, int generator, uint64_t times, workspace *w) {
  polynomial f = polynomial_from_text(text, w);
  for (; times > 0; times--) apply_generator(&f, generator, w);
  return f;
}

/* The images of the y_j are given, and those of the x_j follow, since the sum of x_j y_j is fixed.
 */
static bool verify_generator(int g, const char *factor, workspace *w) {
  buffer text = {0}, expected = {0}, pairing = {0};
  bool is_right = ORDERS[g] > 0;
  for (int j = 0; j < RANK; j++, text.length = expected.length = 0) {
    buffer_printf(&text, "%sy%d", factor, j + 1);
    buffer_printf(&expected, "%s(%s)", factor, IMAGES[g * RANK + j]);
    buffer_printf(&pairing, "+%s*x%d", text.data, j + 1);
    is_right &=
        same_polynomial(image_of(text.data, g, 1, w), polynomial_from_text(expected.data, w));
    is_right &= same_polynomial(image_of(text.data, g, ORDERS[g], w), image_of(text.data, g, 0, w));
  }
  is_right &= same_polynomial(image_of(pairing.data, g, 1, w), image_of(pairing.data, g, 0, w));
  buffer_clear(&text);
  buffer_clear(&expected);
  buffer_clear(&pairing);
  return is_right;
}

/* The image of a product, beside the plain product of the images of its linear factors. */
static bool verify_product(int g, random_stream *stream, workspace *w) {
  buffer whole = {0}, form = {0};
  polynomial expected = polynomial_from_text("1", w);
  buffer_puts(&whole, "1");
  for (int i = 0; i < SAMPLED_FACTORS; i++, form.length = 0) {
    for (int k = 0; k < 3; k++)
      buffer_printf(&form, "%+d*%c%d", (int)random_below(stream, 19) - 9, i % 2 ? 'y' : 'x',
                    1 + (int)random_below(stream, RANK));
    buffer_printf(&whole, "*(%s)^2", form.data);
    polynomial image = image_of(form.data, g, 1, w);
    for (int k = 0; k < 2; k++) polynomial_multiply(&expected, &image, w, 1);
    polynomial_clear(&image);
  }
  bool is_right = same_polynomial(image_of(whole.data, g, 1, w), expected);
  buffer_clear(&whole);
  buffer_clear(&form);
  return is_right;
}

static bool verify_theta(void) {
  integer power[DEGREE] = {0};
  number_set_theta_power(power, FIELD.order, &FIELD);
  integer_add_product(power, -1, 1);
  number_tidy(power, &FIELD);
  bool is_root = number_is_zero(power, &FIELD);
  number_clear(power, &FIELD);
  return is_root;
}

static bool report_check(bool holds, const char *strength, const char *claim) {
  printf("%s: %s\n", holds ? strength : "FAILED", claim);
  return holds;
}

static bool verify_action(void) {
  if (!report_check(verify_theta(), "proved", "the modulus divides theta^order - 1")) return false;
  action_settings unlimited = {UINT16_MAX, SIZE_MAX, USUAL_NESTING, parse_expression, evaluate};
  line_failure failure = {0};
  workspace *w = workspace_new(&unlimited);
  w->failure = &failure;
  random_stream stream = random_start(0, 0);
  bool is_linear = true, is_multiplicative = true;
  for (int g = 0; g < GENERATORS; g++) {
    is_linear &= verify_generator(g, "", w) && verify_generator(g, LARGE, w);
    for (int i = 0; i < SAMPLES; i++) is_multiplicative &= verify_product(g, &stream, w);
  }
  workspace_free(w);
  return report_check(is_linear && !failure.status, "proved",
                      "on the variables, each generator has its matrix and its order") &&
         report_check(is_multiplicative, "sampled", "each generator respects products");
}
