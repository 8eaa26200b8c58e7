#include "gen/areas/quantum/tensor.h"

#include "gen/algebra/exact/scalar_read.h"
#include "templates/pbw/laurent.h"

typedef struct {
  tensor_input *tensor;
  size_t dimension;
  scalar_field field;
  laurent_ring ring;
} tensor_reader;

static bool read_coefficient(tensor_reader *reader, laurent *c, const expression *tree,
                             context *ctx) {
  const scalar_field *field = &reader->field;
  scalar x;
  scalar_init(&x, field);
  bool is_scalar = scalar_evaluate(&x, tree, field, ctx);
  scalar_terms numerator, denominator;
  scalar_terms_init(&numerator, &x, SCALAR_NUMERATOR, field);
  scalar_terms_init(&denominator, &x, SCALAR_DENOMINATOR, field);
  fmpq_t number;
  fmpq_init(number);
  bool is_integral = denominator.count == 1;
  *c = 0;
  for (size_t t = 0; is_integral && t < numerator.count; t++) {
    scalar_get_rational(number, &numerator.coefficients[t], scalar_field_constants(field));
    is_integral = fmpz_is_one(fmpq_denref(number));
    fmpz_get_mpz(reader->ring.rest, fmpq_numref(number));
    laurent term = laurent_from_integer(&reader->ring, reader->ring.rest);
    term = laurent_shift(&reader->ring, term,
                         (int64_t)numerator.exponents[t] - (int64_t)denominator.exponents[0]);
    *c = laurent_add(&reader->ring, *c, term);
  }
  fmpq_clear(number);
  scalar_terms_clear(&numerator, field);
  scalar_terms_clear(&denominator, field);
  scalar_clear(&x, field);
  return is_scalar &&
         (is_integral || fail_unknown(ctx, tree, "a Laurent polynomial over the integers"));
}

static bool add_basis_tensor(tensor_reader *reader, laurent c, const expression *list,
                             context *ctx) {
  tensor_input *tensor = reader->tensor;
  if (list->count == 0) return fail_at(ctx, list->where, "a tensor needs at least one factor");
  if (tensor->strands && list->count != (size_t)tensor->strands)
    return fail_at(ctx, list->where, "this tensor has %zu factors, but the first has %d",
                   list->count, tensor->strands);
  tensor->strands = (int)list->count;
  size_t first = tensor->coefficients.count * list->count;
  tensor->factors = grow(tensor->factors, &tensor->capacity, first + list->count, sizeof(int));
  for (size_t k = 0; k < list->count; k++) {
    int64_t index;
    if (!expression_integer(&index, list->operands[k], ctx)) return false;
    if (index < 1 || (uint64_t)index > reader->dimension)
      return fail_at(ctx, list->operands[k]->where, "the basis vectors are numbered 1 to %zu",
                     reader->dimension);
    tensor->factors[first + k] = (int)index - 1;
  }
  coefficient_list_add(&tensor->coefficients, &reader->ring, c);
  return true;
}

/* Adds c times the tree, in whose products the tensor comes last. */
static bool add_terms(tensor_reader *reader, laurent c, const expression *tree, context *ctx) {
  if (tree->kind == EXPRESSION_SUBSCRIPT && expression_is_name(tree->operands[0], "v") &&
      tree->operands[1]->kind == EXPRESSION_LIST)
    return add_basis_tensor(reader, c, tree->operands[1], ctx);
  if (tree->kind == EXPRESSION_NEGATIVE)
    return add_terms(reader, laurent_negate(c), tree->operands[0], ctx);
  if (tree->kind != EXPRESSION_SUM && tree->kind != EXPRESSION_PRODUCT)
    return fail_unknown(ctx, tree, "a basis tensor such as v[1,2]");
  for (size_t i = 0; i < tree->count; i++) {
    laurent factor = LAURENT_ONE;
    bool is_tensor = tree->kind == EXPRESSION_SUM || i + 1 == tree->count;
    if (is_tensor ? !add_terms(reader, c, tree->operands[i], ctx)
                  : !read_coefficient(reader, &factor, tree->operands[i], ctx))
      return false;
    c = laurent_multiply(&reader->ring, c, factor);
  }
  return true;
}

bool tensor_input_read(tensor_input *tensor, named_text given, size_t dimension, context *ctx) {
  *tensor = (tensor_input){0};
  tensor_reader reader = {.tensor = tensor, .dimension = dimension};
  scalar_field_init_cyclotomic(&reader.field, 1, (const char *[]){"q"}, 1);
  laurent_ring_init(&reader.ring, limit_value(ctx, &quantum_memory_limit));
  arena memory = {0};
  const expression *tree;
  const char *text = given.text;
  place start = {given.place, 1, 1};
  bool ok = strchr(text, 'v') ? expression_parse(&tree, &memory, text, start, ctx) &&
                                    add_terms(&reader, LAURENT_ONE, tree, ctx)
                              : expression_parse_list(&tree, &memory, text, start, ctx) &&
                                    add_basis_tensor(&reader, LAURENT_ONE, tree, ctx);
  if (ok && reader.ring.is_exhausted)
    ok = fail_limit(ctx, &quantum_memory_limit, "%s: a coefficient is too large", given.place);
  arena_clear(&memory);
  laurent_ring_clear(&reader.ring);
  scalar_field_clear(&reader.field);
  return ok;
}

void tensor_input_clear(tensor_input *tensor) {
  free(tensor->factors);
  coefficient_list_clear(&tensor->coefficients);
}
