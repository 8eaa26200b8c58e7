/* The kernel: each line has two vectors, and its answer is their bracket. */
#include "runtime/line_pump.h"
#include "runtime/result_writer.h"
#include "templates/lie/named.h"

#define SEPARATOR (FORMAT == FORMAT_TEXT ? ' ' : ',')
#define HAS_SHORT_NUMBERS (SMALL_NUMBERS <= 100)
enum { SHORT_NUMBERS = HAS_SHORT_NUMBERS ? SMALL_NUMBERS : 100 };

void answer_brackets(const void *table, const char *block, size_t length, buffer *out,
                     line_outcome *outcome);

static bool refuse(line_outcome *outcome, size_t offset, const char *cause, int count) {
  outcome->status = LINE_BAD_INPUT;
  outcome->column = offset + 1;
  if (count < 0)
    snprintf(outcome->cause, sizeof outcome->cause, "expected %s", cause);
  else
    snprintf(outcome->cause, sizeof outcome->cause,
             "expected two vectors of %d entries, but %s after %d", DIMENSION, cause, count);
  return false;
}

static bool is_gap(char c) {
  return c == ' ' || c == ',' || c == '\t' || c == '\r' || c == '[' || c == '(' || c == '"';
}

static bool ends_vector(char c) {
  return c == ';' || c == ']' || c == ')';
}

/* The fast way through entries of one or two digits that a space or comma follows. It does not
   branch on their lengths, which no processor could predict. */
static const char *read_short_entries(number *pair, int *count, const char *at) {
  int filled = *count;
  for (; HAS_SHORT_NUMBERS && filled < 2 * DIMENSION; filled++) {
    unsigned first = (unsigned)(at[0] - '0'), second = (unsigned)(at[1] - '0'),
             is_long = second < 10;
    unsigned entry = first + is_long * (9 * first + second);
    char next = at[1 + is_long];
    if ((first > 9) | (entry >= SHORT_NUMBERS) | ((next != ' ') & (next != ','))) break;
    number_set_word(pair + filled, entry);
    at += 2 + is_long;
  }
  *count = filled;
  return at;
}

/* Brackets, commas and quotes are optional, but a vector may end only after its last entry.
   Sets the count to 0 for a line that is blank or a comment. */
static bool read_pair(number *pair, int *count, const char *line, line_outcome *outcome) {
  const char *at = line;
  for (*count = 0; *(at = read_short_entries(pair, count, at)) != '\n' && *at != '#';) {
    size_t offset = (size_t)(at - line);
    if (ends_vector(*at) && *count % DIMENSION != 0)
      return refuse(outcome, offset, "one ends", *count % DIMENSION);
    if (is_gap(*at) || ends_vector(*at)) {
      at++;
      continue;
    }
    if (*count == 2 * DIMENSION) return refuse(outcome, offset, "the line goes on", *count);
    at = number_read(pair + (*count)++, at);
    if (at && *at == ' ')
      at++;
    else if (!at || !(is_gap(*at) || ends_vector(*at) || *at == '\n' || *at == '#'))
      return refuse(outcome, offset, NUMBER_FORM, -1);
  }
  return *count % (2 * DIMENSION) == 0 ||
         refuse(outcome, (size_t)(at - line), "the line ends", *count);
}

/* Each is followed by the separator. */
static void write_entries(buffer *out, const number *z) {
#if !IS_RATIONAL && FIELD_DEGREE > 1
  if (FORMAT == FORMAT_GAP) {
    for (int k = 0; k < DIMENSION; k++) {
      uint64_t rest = z[k];
      for (int i = 0; i < FIELD_DEGREE; i++, rest /= FIELD_CHARACTERISTIC) {
        buffer_putc(out, i ? ',' : '[');
        buffer_put_integer(out, (int64_t)(rest % FIELD_CHARACTERISTIC));
      }
      buffer_puts(out, "],");
    }
    return;
  }
#endif
#if HAS_SHORT_NUMBERS
  char *at = buffer_reserve(out, 3 * DIMENSION);
  for (int k = 0; k < DIMENSION; k++) {
    unsigned entry = z[k];
    *at = (char)('0' + entry / 10);
    at += entry >= 10;
    *at++ = (char)('0' + entry % 10);
    *at++ = SEPARATOR;
  }
  out->length = (size_t)(at - out->data);
#else
  for (int k = 0; k < DIMENSION; k++) {
    number_print(out, z + k, FORMAT == FORMAT_JSON);
    buffer_putc(out, SEPARATOR);
  }
#endif
}

static void write_vector(buffer *out, const number *z) {
  result_writer w = {.out = out, .format = FORMAT};
  writer_begin_line(&w, &SCOPE);
  writer_open_list(&w);
  if (FORMAT == FORMAT_LATEX) buffer_puts(out, "\\[(");
  write_entries(out, z);
  out->length--;
  if (FORMAT == FORMAT_LATEX) buffer_puts(out, ")\\]");
  writer_close_list(&w);
  if (FORMAT == FORMAT_GAP) buffer_puts(out, GAP_FACTOR);
  writer_end_line(&w, &SCOPE);
}

/* Replaces the outcome of reading the line as numbers. */
static bool answer_named_line(buffer *out, const char *line, const bracket_table *table,
                              line_outcome *outcome) {
  line_failure failure = {0};
  number *z;
  bool ok = evaluate_named_line(&z, line, table, &failure);
  if (ok) write_vector(out, z);
  numbers_free(z, DIMENSION);
  outcome->status = failure.status;
  outcome->column = failure.column;
  memcpy(outcome->cause, failure.cause, sizeof outcome->cause);
  return ok;
}

static const char *next_line(const char *line, const char *end, line_outcome *outcome) {
  outcome->lines++;
  return (const char *)memchr(line, '\n', (size_t)(end - line)) + 1;
}

void answer_brackets(const void *table, const char *block, size_t length, buffer *out,
                     line_outcome *outcome) {
  /* An entry takes two characters, so a short block needs little room. */
  size_t batch = length / (2 * (size_t)DIMENSION) + 1;
  if (batch > BATCH) batch = BATCH;
  number *pairs = numbers_new(3 * batch * DIMENSION), *z = pairs + 2 * batch * DIMENSION;
  for (const char *line = block, *end = block + length; line < end && outcome->status == 0;) {
    size_t taken = 0;
    int count;
    while (taken < batch && line < end &&
           read_pair(pairs + 2 * taken * DIMENSION, &count, line, outcome)) {
      line = next_line(line, end, outcome);
      taken += count > 0;
    }
    if (taken > 0) brackets(z, pairs, taken, table);
    for (size_t i = 0; i < taken; i++) write_vector(out, z + i * DIMENSION);
    if (outcome->status != 0 && has_names(line) && answer_named_line(out, line, table, outcome))
      line = next_line(line, end, outcome);
  }
  numbers_free(pairs, 3 * batch * DIMENSION);
}
