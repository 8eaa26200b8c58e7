/* --verify: every table against the definition of the algebra, and then samples of the fast path.
 */
#pragma once

#include "runtime/expression/parser.h"
#include "runtime/random.h"
#include "templates/cherednik/algebra/evaluate.h"
#include "templates/cherednik/algebra/verify_ideals.h"
#include "templates/cherednik/algebra/verify_relations.h"

enum { NUMBER_SAMPLES = 200, TRIPLE_SAMPLES = 24 };

/* The parts of a key do not overlap, and the masks cover the variables that they name. */
static bool keys_are_sound(void) {
  const uint64_t *masks[3] = {X_MASK, Y_MASK, PARAMETER_MASK};
  packed used = with_group(UNIT_KEY, GROUP_MASK), parts[3] = {{{0}}};
  bool ok = MOST_DEGREE <= EXPONENT_MASK && ORDER - 1 <= GROUP_MASK;
  for (int v = 0; ok && v < VARIABLES; v++) {
    if (WORD_OF[v] >= KEY_WORDS || SHIFT_OF[v] >= 64) return false;
    packed field = times_variable(UNIT_KEY, v, EXPONENT_MASK),
           *part = &parts[v / RANK < 2 ? v / RANK : 2];
    ok = EXPONENT_OF(field, v) == EXPONENT_MASK && keys_equal(key_part(field, used.word), UNIT_KEY);
    ADD_KEYS(used.word, used.word, field.word);
    ADD_KEYS(part->word, part->word, field.word);
  }
  for (int i = 0; i < 3; i++) ok &= SAME_KEY(parts[i].word, masks[i]);
  return ok;
}

/* The entries are in order, and none leads outside an array. */
static bool table_is_sound(const table_entry *entries, size_t length, size_t count, size_t groups) {
  bool ok = true;
  for (size_t i = 0; i < length; i++)
    ok &= entries[i].index < count && entries[i].group < groups &&
          (i == 0 || entries[i - 1].index <= entries[i].index) && !strstr(entries[i].number, "/0");
  return ok;
}

static bool verify_layout(void) {
  bool ok = keys_are_sound() && table_is_sound(ACTIONS, ACTIONS_LENGTH, GENERATORS * 2 * RANK, 1) &&
            table_is_sound(COMMUTATORS, COMMUTATORS_LENGTH, RANK * RANK, REFLECTIONS + 1) &&
            table_is_sound(EULER, EULER_LENGTH, 1, ORDER) &&
            table_is_sound(RULES, RULES_LENGTH, RULE_COUNT, 1) &&
            table_is_sound(INVARIANTS, INVARIANTS_LENGTH, INVARIANT_COUNT, 1);
  for (int i = 0; ok && i < ACTIONS_LENGTH; i++) {
    int first = ACTIONS[i].index / RANK % 2 * RANK;
    packed key = entry_key(&ACTIONS[i]);
    ok = key_degree(key, first, RANK) == 1 && key_degree(key, 0, VARIABLES) == 1;
  }
  return verdict(ok, "proved", "the keys and the tables are well formed");
}

static element element_of_plain(algebra *h, const plain *number) {
  sum s = sum_start(h->budget, 0);
  expect_term(&s, number, -1, -1, 0);
  return sum_finish(&s);
}

/* Sizes on both sides of the overflow of a word. */
static void plain_set_random(plain *x, random_stream *stream) {
  int bits = 1 + (int)random_below(stream, 62);
  for (int k = 0; k < DEGREE; k++) {
    mpq_set_si(x->of[k], (int64_t)random_word(stream) >> (63 - bits),
               CHARACTERISTIC > 0 ? 1 : 1 + random_below(stream, 4));
    mpq_canonicalize(x->of[k]);
  }
  plain_reduce(x);
}

/* The number is spent. */
static bool reads_back(calculator *c, element a) {
  if (a.count == 0) return is_zero_and_cleared(a);
  buffer text = {0};
  arena memory = {0};
  line_failure failure = {0};
  place start = {NULL, 1, 1};
  print_scalar(&text, &c->speller, &a, UNIT_KEY);
  const expression *tree = parse_expression(&memory, text.data, start, USUAL_NESTING, &failure);
  evaluation e = evaluation_start(c, &failure);
  fraction x = {ZERO, ZERO};
  bool ok = tree && evaluate(&e, &x, tree) &&
            is_zero_and_cleared(element_combine(c->h->budget, &a, &x.numerator, -1));
  fraction_clear(&x);
  element_clear(&a);
  arena_clear(&memory);
  buffer_clear(&text);
  return ok;
}

static element theta_power(uint64_t exponent) {
  integer number[DEGREE] = {0};
  number_set_theta_power(number, exponent, &FIELD);
  return number_element(number, 1);
}

/* Theta is a root of unity of the stated order. The numbers 3 + theta^i fall in each subfield. */
static bool roots_read_back(calculator *c) {
  work_budget *budget = c->h->budget;
  element whole_turn = theta_power(FIELD.order), one = monomial_element(UNIT_KEY);
  bool ok = is_zero_and_cleared(element_combine(budget, &whole_turn, &one, -1));
  for (uint64_t i = 0; ok && i < FIELD.order && i < NUMBER_SAMPLES; i++) {
    element root = theta_power(i);
    ok = reads_back(c, element_combine(budget, &root, &one, 3));
    ok &= reads_back(c, root);
  }
  element_clear(&whole_turn);
  element_clear(&one);
  return ok;
}

static bool verify_numbers(algebra *h, random_stream *stream) {
  calculator *c = calculator_new(h, NULL, false);
  plain *numbers = plain_new(2);
  bool ok = roots_read_back(c);
  for (int i = 0; ok && i < NUMBER_SAMPLES; i++) {
    plain_set_random(&numbers[0], stream);
    plain_set_random(&numbers[1], stream);
    element a = element_of_plain(h, &numbers[0]), b = element_of_plain(h, &numbers[1]);
    plain_multiply(&numbers[0], &numbers[0], &numbers[1]);
    sum expected = sum_start(h->budget, 0);
    expect_term(&expected, &numbers[0], -1, -1, 0);
    ok = has_terms(h, product(h, &a, &b), &expected);
    ok &= reads_back(c, a);
    element_clear(&b);
  }
  plain_free(numbers, 2);
  calculator_free(c);
  return verdict(ok, "sampled", "numbers of all sizes multiply, print and read back correctly");
}

/* Two terms, of up to `degree` variables each. */
static element random_element(algebra *h, random_stream *stream, int degree) {
  sum s = sum_start(h->budget, 0);
  for (int terms = 0; terms < 2; terms++) {
    packed key = with_group(UNIT_KEY, (uint32_t)random_below(stream, ORDER));
    for (int n = 0; n < degree; n++)
      key = times_variable(key, (int)random_below(stream, 2 * RANK), 1);
    element x = monomial_element(key);
    sum_add_signed(&s, &x, 1 + (int)random_below(stream, 9), UNIT_KEY);
    element_clear(&x);
  }
  return reduced(h, sum_finish(&s));
}

static bool verify_associativity(algebra *h, random_stream *stream) {
  int degree = RANK <= 2 && REFLECTIONS <= 24 ? 3 : RANK <= 3 && REFLECTIONS <= 24 ? 2 : 1;
  bool ok = true;
  for (int i = 0; ok && i < TRIPLE_SAMPLES; i++) {
    element a = random_element(h, stream, degree), b = random_element(h, stream, degree + i % 2);
    element c = random_element(h, stream, degree);
    element left = product(h, &a, &b), right = product(h, &b, &c);
    element_replace(&left, product(h, &left, &c));
    element_replace(&right, product(h, &a, &right));
    ok = is_zero_and_cleared(element_combine(h->budget, &left, &right, -1)) && !h->budget->stop;
    element *spent[] = {&a, &b, &c, &left, &right};
    for (int k = 0; k < 5; k++) element_clear(spent[k]);
  }
  return verdict(ok, "sampled", "(a b) c = a (b c) for 24 triples of random elements");
}

static bool verify_algebra(work_budget *budget) {
  enum { ENTRIES = GENERATORS * RANK * RANK };
  if (!verify_layout()) return false;
  random_stream stream = random_start(0, 0);
  defining_data data = {algebra_new(budget),
                        plain_new(ENTRIES * AFFINE),
                        plain_new(VALUE_COUNT * AFFINE),
                        plain_new(REFLECTIONS * RANK * RANK),
                        plain_new(CLASSES),
                        plain_new(CLASSES)};
  bool ok = plain_read_table(data.matrices, ENTRIES, MATRICES, MATRICES_LENGTH) &&
            plain_read_table(data.values, VALUE_COUNT, VALUES, VALUES_LENGTH);
  for (int i = 0; i < ENTRIES * AFFINE; i++)
    ok &= i % AFFINE == PARAMETERS || plain_is_integer(&data.matrices[i], 0);
  ok = (ok || verdict(false, "", "the matrices are constant, and the parameters affine")) &&
       verify_group(data.matrices) && verify_parameters(&data) &&
       (!RESTRICTED || verify_ideals(data.h)) && verify_relations(&data) &&
       verify_numbers(data.h, &stream) && verify_associativity(data.h, &stream);
  algebra_free(data.h);
  plain_free(data.matrices, ENTRIES * AFFINE);
  plain_free(data.values, VALUE_COUNT * AFFINE);
  plain_free(data.projections, REFLECTIONS * RANK * RANK);
  plain_free(data.determinants, CLASSES);
  plain_free(data.inverses, CLASSES);
  return ok;
}
