#include "tests/areas/nichols/algebra/reduction.h"

#include "gen/algebra/exact/scalar_read.h"
#include "gen/io/read/json.h"
#include "runtime/modular.h"
#include "runtime/random.h"
#include "tests/support/support.h"

static value *parsed(const char *text, size_t length) {
  value *tree = NULL;
  context ctx = test_context();
  if (!json_parse_bytes(&tree, text, length, (place){0}, &ctx)) fail_msg("%s", ctx.message);
  return tree;
}

void reduced_answer_init(reduced_answer *r, const char *verb, const char *arguments) {
  static const char *const PARAMETERS[] = {"x", "y", "q"};
  const char *text = output_of("weylc nichols %s %s --json --backend tcc", verb, arguments);
  r->tree = parsed(text, strlen(text));
  r->hyperwords = value_get(r->tree, "hyperwords");
  r->count = (int)r->hyperwords->count;
  r->rank = (int)value_get(r->tree, "braiding")->count;
  const char *field = value_get(r->tree, "field")->text;
  ulong order = strncmp(field, "Q(E(", 4) == 0 ? strtoul(field + 4, NULL, 10) : 1;
  field_needs needs = {.root_order = order,
                       .characteristic = *field == 'G' ? strtoull(field + 3, NULL, 10) : 0};
  for (size_t n = 0; n < 3 && !needs.characteristic; n++)
    field_needs_add_parameter(&needs, PARAMETERS[n]);
  context ctx = test_context();
  assert_true(scalar_field_init_needs(&r->field, &needs, &ctx));
  field_needs_clear(&needs);
  r->prime = needs.characteristic ? (split_prime){needs.characteristic, 1}
                                  : split_prime_below(UINT64_C(1) << 40, order);
}

void reduced_answer_clear(reduced_answer *r) {
  scalar_field_clear(&r->field);
  value_free(r->tree);
}

uint64_t reduced_coefficient(const reduced_answer *r, const value *c) {
  static const uint64_t POINT[] = {982451653, 715827883, 433494437};
  scalar x;
  scalar_init(&x, &r->field);
  context ctx = test_context();
  uint64_t residue = 0;
  if (!scalar_parse(&x, c->text, (place){0}, &r->field, &ctx)) fail_msg("%s", ctx.message);
  if (r->field.characteristic)
    residue = x.element;
  else
    assert_true(scalar_reduce(&residue, &x, r->prime.prime, r->prime.root, POINT, &r->field));
  scalar_clear(&x, &r->field);
  return residue;
}

int listed_integer(const value *record, const char *key, size_t n) {
  return (int)value_get(record, key)->items[n]->integer;
}

int root_coordinate(const reduced_answer *r, int k, int t) {
  return listed_integer(r->hyperwords->items[k], "root", (size_t)t);
}

uint64_t reduced_braiding(const reduced_answer *r, int i, int j) {
  return reduced_coefficient(r, value_get(r->tree, "braiding")->items[i]->items[j]);
}

uint64_t reduced_chi(const reduced_answer *r, int i, int j) {
  uint64_t product = 1, p = r->prime.prime;
  for (int s = 0; s < r->rank; s++)
    for (int t = 0; t < r->rank; t++) {
      uint64_t exponent = (uint64_t)root_coordinate(r, i, s) * (uint64_t)root_coordinate(r, j, t);
      if (exponent)
        product = multiply_mod(product, power_mod(reduced_braiding(r, s, t), exponent, p), p);
    }
  return product;
}

/* An element of the free algebra: the coefficients of all words of one length, which are numbered
   by their letters as digits. */
typedef struct {
  uint64_t *c;
  size_t size;
} tensor;

static tensor tensor_new(size_t size) {
  return (tensor){allocate_zeroed(size, sizeof(uint64_t)), size};
}

static void add_tensor_product(tensor sum, uint64_t c, tensor a, tensor b, uint64_t p) {
  for (size_t i = 0; i < a.size; i++)
    for (size_t j = 0; a.c[i] && j < b.size; j++) {
      uint64_t term = multiply_mod(multiply_mod(c, a.c[i], p), b.c[j], p);
      sum.c[i * b.size + j] = add_mod(sum.c[i * b.size + j], term, p);
    }
}

static tensor expand_hyperword(const reduced_answer *r, int k) {
  const value *y = r->hyperwords->items[k];
  if (value_get(y, "factors")->count == 0) {
    tensor letter = tensor_new((size_t)r->rank);
    letter.c[listed_integer(y, "lyndon_word", 0) - 1] = 1;
    return letter;
  }
  int i = listed_integer(y, "factors", 0) - 1, j = listed_integer(y, "factors", 1) - 1;
  tensor a = expand_hyperword(r, i), b = expand_hyperword(r, j), sum = tensor_new(a.size * b.size);
  add_tensor_product(sum, 1, a, b, r->prime.prime);
  add_tensor_product(sum, r->prime.prime - reduced_chi(r, i, j), b, a, r->prime.prime);
  free(a.c), free(b.c);
  return sum;
}

static void add_term(tensor sum, const reduced_answer *r, const value *term) {
  tensor product = tensor_new(1);
  product.c[0] = reduced_coefficient(r, value_get(term, "c"));
  for (int k = 0; k < r->count; k++) {
    const value *height = value_get(r->hyperwords->items[k], "height");
    int exponent = listed_integer(term, "exponents", (size_t)k);
    assert_true(height->kind != VALUE_INTEGER || exponent < height->integer);
    while (exponent-- > 0) {
      tensor factor = expand_hyperword(r, k), longer = tensor_new(product.size * factor.size);
      add_tensor_product(longer, 1, product, factor, r->prime.prime);
      free(factor.c), free(product.c);
      product = longer;
    }
  }
  assert_int_equal(product.size, sum.size);
  for (size_t w = 0; w < sum.size; w++) sum.c[w] = add_mod(sum.c[w], product.c[w], r->prime.prime);
  free(product.c);
}

/* Applies the skew derivation d_t, and frees x. */
static tensor differentiate(tensor x, int t, const reduced_answer *r) {
  size_t rank = (size_t)r->rank;
  uint64_t p = r->prime.prime, *q = allocate(rank, sizeof *q);
  for (int i = 0; i < r->rank; i++) q[i] = reduced_braiding(r, i, t);
  tensor image = tensor_new(x.size / rank);
  for (size_t w = 0; w < x.size; w++) {
    uint64_t c = x.c[w];
    for (size_t unit = image.size; c && unit > 0; unit /= rank) {
      size_t letter = w / unit % rank, rest = w / unit / rank * unit + w % unit;
      if (letter == (size_t)t) image.c[rest] = add_mod(image.c[rest], c, p);
      c = multiply_mod(c, q[letter], p);
    }
  }
  free(q), free(x.c);
  return image;
}

/* Frees x. */
static bool vanishes_in_nichols(tensor x, const reduced_answer *r) {
  size_t first = 0;
  while (first < x.size && !x.c[first]) first++;
  bool vanishes = first == x.size || x.size > 1;
  for (int t = 0; first < x.size && vanishes && t < r->rank; t++) {
    tensor copy = {duplicate(x.c, x.size, sizeof *x.c), x.size};
    vanishes = vanishes_in_nichols(differentiate(copy, t, r), r);
  }
  free(x.c);
  return vanishes;
}

void assert_words_are_straightened(const char *arguments, int length, int words) {
  reduced_answer r;
  reduced_answer_init(&r, "table", arguments);
  random_stream random = random_start(1, 0);
  buffer lines = {0};
  size_t *numbers = allocate_zeroed((size_t)words, sizeof *numbers), size = 1;
  for (int n = 0; n < length; n++) size *= (size_t)r.rank;
  for (int w = 0; w < words; w++) {
    numbers[w] = random_below(&random, size);
    for (size_t unit = size / (size_t)r.rank; unit > 0; unit /= (size_t)r.rank)
      buffer_printf(&lines, "x%zu%c", numbers[w] / unit % (size_t)r.rank + 1,
                    unit > 1 ? '*' : '\n');
  }
  write_file("words", buffer_string(&lines));
  const char *text = output_of("weylc nichols multiply %s --json --backend tcc <words", arguments);
  for (int w = 0; w < words; w++, text += strcspn(text, "\n") + 1) {
    value *answer = parsed(text, strcspn(text, "\n"));
    const value *terms = value_get(answer, "terms");
    tensor difference = tensor_new(size);
    difference.c[numbers[w]] = r.prime.prime - 1;
    for (size_t n = 0; n < terms->count; n++) add_term(difference, &r, terms->items[n]);
    if (!vanishes_in_nichols(difference, &r)) fail_msg("%s: word %d is wrong", arguments, w + 1);
    value_free(answer);
  }
  free(numbers);
  buffer_clear(&lines);
  reduced_answer_clear(&r);
}
