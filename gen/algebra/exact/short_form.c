#include "gen/algebra/exact/short_form.h"

#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>

#include "gen/algebra/exact/polynomial.h"
#include "gen/algebra/exact/remainder.h"
#include "gen/io/read/limits.h"
#include "runtime/modular.h"

/* Below this degree, and without parameters, the general evaluator is as fast. */
enum { LEAST_DEGREE = 16, MOST_NODES_OF_A_TERM = 12 };

static bool is_integer(int64_t *n, const expression *tree) {
  bool is_negative = tree->kind == EXPRESSION_NEGATIVE;
  if (!expression_is_digits(is_negative ? tree->operands[0] : tree, n)) return false;
  if (is_negative) *n = -*n;
  return true;
}

static bool is_parameter_power(slong *index, int64_t *exponent, const expression *tree,
                               const scalar_field *field) {
  if (tree->kind != EXPRESSION_POWER || tree->operands[0]->kind != EXPRESSION_NAME) return false;
  *index = scalar_field_find_parameter(field, tree->operands[0]->text);
  return *index >= 0 && is_integer(exponent, tree->operands[1]);
}

/* The coefficient times the power of E(lcm(2, n)). */
typedef struct {
  fmpq *coefficient; /* NULL if only the shape is wanted */
  ulong exponent;
  int nodes;
  bool has_root;
} root_term;

static bool multiply_by_root(root_term *term, const expression *root, int64_t power,
                             const cyclotomic_field *field) {
  int64_t order;
  if (!expression_is_call(root, "E", 1) || !expression_is_digits(root->operands[0], &order) ||
      !cyclotomic_field_has_root(field, (ulong)order))
    return false;
  ulong roots = cyclotomic_field_roots(field), steps = (ulong)((power % order + order) % order);
  term->exponent = add_mod(term->exponent, steps * (roots / (ulong)order), roots);
  return term->has_root = true;
}

static bool multiply_term(root_term *term, const expression *tree, const cyclotomic_field *field) {
  int64_t n;
  if (++term->nodes > MOST_NODES_OF_A_TERM) return false;
  switch (tree->kind) {
    case EXPRESSION_NEGATIVE:
      if (term->coefficient) fmpq_neg(term->coefficient, term->coefficient);
      return multiply_term(term, tree->operands[0], field);
    case EXPRESSION_PRODUCT:
      for (size_t i = 0; i < tree->count; i++)
        if (!multiply_term(term, tree->operands[i], field)) return false;
      return true;
    case EXPRESSION_RECIPROCAL:
      if (!expression_is_digits(tree->operands[0], &n) || n == 0) return false;
      if (term->coefficient) fmpq_div_fmpz(term->coefficient, term->coefficient, &(fmpz){n});
      return true;
    case EXPRESSION_POWER:
      return is_integer(&n, tree->operands[1]) &&
             multiply_by_root(term, tree->operands[0], n, field);
    case EXPRESSION_NUMBER:
      if (!expression_is_digits(tree, &n)) return false;
      if (term->coefficient) fmpq_mul_si(term->coefficient, term->coefficient, n);
      return true;
    default:
      return multiply_by_root(term, tree, 1, field);
  }
}

static size_t terms_of(const expression *const **terms, const expression *const *tree) {
  bool is_sum = (*tree)->kind == EXPRESSION_SUM;
  *terms = is_sum ? (*tree)->operands : tree;
  return is_sum ? (*tree)->count : 1;
}

bool short_form_fits(const expression *tree, const scalar_field *field) {
  slong index;
  int64_t exponent;
  if (is_parameter_power(&index, &exponent, tree, field)) return true;
  if (field->characteristic || (!field->ring && field->numbers.degree < LEAST_DEGREE)) return false;
  const expression *const *terms;
  root_term term = {0};
  for (size_t i = 0, count = terms_of(&terms, &tree); i < count; i++, term.nodes = 0)
    if (!multiply_term(&term, terms[i], &field->numbers)) return false;
  return term.has_root;
}

/* Adds to a polynomial in E(n) that is not in lowest terms. For odd n, E(2n) = -E(n)^((n+1)/2). */
static void add_term(fmpq_poly_t sum, const root_term *term, ulong n) {
  slong power = (slong)(n % 2 ? multiply_mod(term->exponent % n, (n + 1) / 2, n) : term->exponent);
  const fmpz *denominator = fmpq_denref(term->coefficient);
  fmpz_t scale;
  fmpz_init(scale);
  fmpq_poly_fit_length(sum, power + 1);
  sum->length = FLINT_MAX(sum->length, power + 1);
  if (!fmpz_divisible(sum->den, denominator)) {
    fmpz_gcd(scale, sum->den, denominator);
    fmpz_divexact(scale, denominator, scale);
    _fmpz_vec_scalar_mul_fmpz(sum->coeffs, sum->coeffs, sum->length, scale);
    fmpz_mul(sum->den, sum->den, scale);
  }
  fmpz_divexact(scale, sum->den, denominator);
  if (n % 2 && term->exponent % 2) fmpz_neg(scale, scale);
  fmpz_addmul(sum->coeffs + power, scale, fmpq_numref(term->coefficient));
  fmpz_clear(scale);
}

static void evaluate_roots(cyclotomic *x, const expression *tree, const cyclotomic_field *field) {
  const expression *const *terms;
  fmpq_t coefficient;
  fmpq_init(coefficient);
  for (size_t i = 0, count = terms_of(&terms, &tree); i < count; i++) {
    root_term term = {.coefficient = coefficient};
    fmpq_one(coefficient);
    multiply_term(&term, terms[i], field);
    add_term(x, &term, field->order);
  }
  fmpq_clear(coefficient);
  cyclotomic_remainder(x, field);
}

static void set_parameter_power(scalar *x, slong index, slong exponent, const scalar_field *field) {
  const polynomial_ring *ring = field->ring;
  polynomial *power = &x->fraction->numerator;
  scalar_set_parameter(x, (size_t)index, field);
  if (ring->is_finite)
    fq_nmod_mpoly_pow_ui(power->finite, power->finite, (ulong)labs(exponent), ring->finite);
  else
    fmpq_mpoly_pow_ui(power->rational, power->rational, (ulong)labs(exponent), ring->rational);
  if (exponent < 0) *x->fraction = (polynomial_fraction){x->fraction->denominator, *power};
}

bool short_form_evaluate(scalar *x, const expression *tree, const scalar_field *field,
                         context *ctx) {
  slong index;
  int64_t exponent;
  if (is_parameter_power(&index, &exponent, tree, field)) {
    if ((uint64_t)llabs(exponent) > limit_value(ctx, &exponent_limit)) {
      fail_limit(ctx, &exponent_limit, "a parameter gets the exponent %lld", llabs(exponent));
      return fail_locate(ctx, tree->where);
    }
    set_parameter_power(x, index, exponent, field);
    return true;
  }
  cyclotomic number;
  cyclotomic_init(&number);
  evaluate_roots(&number, tree, &field->numbers);
  scalar_set_cyclotomic(x, &number, field);
  cyclotomic_clear(&number);
  return true;
}
