/* The lines of a block are gathered into batches, with one line in each lane. */
#include "gen/algebra/field/small_lines.h"

#include <inttypes.h>

#include "gen/algebra/exact/scalar_matrix.h"

typedef struct {
  small_question asked;
  output_format format;
  scalar_field field;
  small_kernel small;
  size_t left_rows; /* of the first operand and of the answer */
  size_t waiting;   /* lines that have been read and not answered */
  uint64_t *left, *right;
  void *left_batch, *right_batch;
  buffer line;
  const context *ctx;
} line_batch;

static bool has_two_operands(const line_batch *batch) {
  return batch->asked == FIND_PRODUCT || batch->asked == FIND_IMAGE;
}

/* Puts an operand with this many rows after those that are waiting. */
static bool take_operand(uint64_t *operands, const entry_matrix *entries, size_t rows,
                         const line_batch *batch, context *ctx) {
  size_t size = batch->small.size;
  if (entries->rows != rows || entries->columns != size)
    return fail_at(ctx, entries->where, "this has %zu x %zu entries, but it must have %zu x %zu",
                   entries->rows, entries->columns, rows, size);
  scalar_matrix m;
  if (!scalar_matrix_init_entries(&m, entries, &batch->field, ctx)) return false;
  for (size_t i = 0; i < rows * size; i++)
    operands[batch->waiting * rows * size + i] = m.entries[i].element;
  scalar_matrix_clear(&m, &batch->field);
  return true;
}

static bool take_operands(line_batch *batch, document *doc, place where, context *ctx) {
  entry_matrix left, right;
  if (!has_two_operands(batch))
    return document_matrix(&left, doc, "", ctx) &&
           take_operand(batch->left, &left, batch->left_rows, batch, ctx);
  const expression *pair = doc->count == 1 ? doc->variables[0].tree : NULL;
  bool is_image = batch->asked == FIND_IMAGE;
  if (!pair || pair->kind != EXPRESSION_LIST || pair->count != 2)
    return fail_at(ctx, where, "a line must be a list %s",
                   is_image ? "[v, A] of a vector and a matrix" : "[A, B] of two matrices");
  bool ok = is_image ? vector_from_tree(&left, doc, pair->operands[0], ctx)
                     : matrix_from_tree(&left, doc, pair->operands[0], ctx);
  return ok && take_operand(batch->left, &left, batch->left_rows, batch, ctx) &&
         matrix_from_tree(&right, doc, pair->operands[1], ctx) &&
         take_operand(batch->right, &right, batch->small.size, batch, ctx);
}

/* The readers put the place before their message, but the driver wants only its column. */
static void note_failure(line_outcome *outcome, const context *reading) {
  const char *cause = reading->message;
  char *end = NULL;
  if (strncmp(cause, ":1:", strlen(":1:")) == 0) {
    outcome->column = strtoul(cause + strlen(":1:"), &end, 10);
    cause = end + strspn(end, ": ");
  }
  outcome->status = (int)reading->status;
  snprintf(outcome->cause, sizeof outcome->cause, "%.*s", (int)sizeof outcome->cause - 1, cause);
}

static void take_line(line_batch *batch, const char *line, line_outcome *outcome) {
  char first = line[strspn(line, " \t\r")];
  if (first == '\0' || first == '#') return;
  context reading = context_branch(batch->ctx);
  place where = {"", 1, 1};
  document doc;
  bool is_parsed = document_parse(&doc, line, where, &reading);
  if (is_parsed && take_operands(batch, &doc, where, &reading))
    batch->waiting++;
  else
    note_failure(outcome, &reading);
  if (is_parsed) document_clear(&doc);
}

static value *row_value(const line_batch *batch, size_t row) {
  value *list = value_list();
  for (size_t j = 0; j < batch->small.size; j++) {
    scalar x = {.element = batch->left[row * batch->small.size + j]};
    char *text = scalar_string(&x, &batch->field);
    value_push(list, value_coefficient(text));
    free(text);
  }
  return list;
}

static value *answer_value(const line_batch *batch, size_t lane) {
  if (batch->asked == FIND_IMAGE) return row_value(batch, lane);
  value *rows = value_list();
  for (size_t i = 0; i < batch->left_rows; i++)
    value_push(rows, row_value(batch, lane * batch->left_rows + i));
  return rows;
}

static void print_flat(buffer *out, const value *answer) {
  if (answer->kind == VALUE_BOOL) buffer_puts(out, "singular");
  if (answer->kind == VALUE_INTEGER) buffer_printf(out, "%" PRId64, answer->integer);
  if (answer->kind == VALUE_COEFFICIENT) buffer_puts(out, answer->text);
  if (answer->kind != VALUE_LIST) return;
  for (size_t i = 0; i < answer->count; i++) {
    buffer_putc(out, i == 0 ? '[' : ',');
    print_flat(out, answer->items[i]);
  }
  buffer_putc(out, ']');
}

static void print_answer(buffer *out, const value *answer) {
  print_flat(out, answer);
  buffer_putc(out, '\n');
}

static void answer_waiting(line_batch *batch, buffer *out) {
  static const report_style STYLE = {.text = print_answer};
  const small_kernel *small = &batch->small;
  size_t count = batch->waiting, length = batch->left_rows * small->size;
  uint8_t ranks[8 * SMALL_LINE];
  bool is_singular[8 * SMALL_LINE] = {false};
  batch->waiting = 0;
  small->pack(batch->left_batch, batch->left, length, count);
  if (has_two_operands(batch)) {
    small->pack(batch->right_batch, batch->right, small->size * small->size, count);
    small->multiply(batch->left_batch, batch->left_batch, batch->left_rows, batch->right_batch);
  } else if (batch->asked == FIND_INVERSE) {
    small->invert(batch->left_batch, is_singular, batch->left_batch);
  } else {
    small->rank(ranks, batch->left_batch);
  }
  small->unpack(batch->left, batch->left_batch, length, count);
  for (size_t lane = 0; lane < count; lane++) {
    value *answer = batch->asked == FIND_RANK ? value_integer(ranks[lane])
                    : is_singular[lane]       ? value_bool(false)
                                              : answer_value(batch, lane);
    print_answer_line(out, batch->format, answer, &STYLE);
    value_free(answer);
  }
}

/* The service has one worker, so its settings can be its working memory too. */
static void answer_block(const void *settings, const char *block, size_t length, buffer *out,
                         line_outcome *outcome) {
  line_batch *batch = (line_batch *)settings;
  for (const char *text = block, *end; text < block + length && !outcome->status; text = end + 1) {
    end = memchr(text, '\n', (size_t)(block + length - text));
    batch->line.length = 0;
    buffer_append(&batch->line, text, (size_t)(end - text));
    if (memchr(text, '\0', (size_t)(end - text))) {
      outcome->status = STATUS_INPUT;
      outcome->column = strlen(text) + 1;
      snprintf(outcome->cause, sizeof outcome->cause, "the byte 0x00 has no place in a matrix");
    } else {
      take_line(batch, buffer_string(&batch->line), outcome);
    }
    outcome->lines += !outcome->status;
    if (batch->waiting == batch->small.lanes) answer_waiting(batch, out);
  }
  if (batch->waiting > 0) answer_waiting(batch, out);
}

static void line_batch_free(void *object) {
  line_batch *batch = object;
  free(batch->left);
  free(batch->right);
  free(batch->left_batch);
  free(batch->right_batch);
  buffer_clear(&batch->line);
  scalar_field_clear(&batch->field);
  small_kernel_clear(&batch->small);
  free(batch);
}

bool small_lines_open(line_service *service, const small_plan *plan, small_question asked,
                      output_format format, context *ctx) {
  line_batch *batch = allocate(1, sizeof *batch);
  *batch = (line_batch){.asked = asked, .format = format, .ctx = ctx};
  if (!small_kernel_load(&batch->small, plan, ctx)) {
    free(batch);
    return false;
  }
  scalar_field_init_finite(&batch->field, plan->field, NULL, 0);
  batch->field.prints_residues = plan->field->degree == 1 && format != FORMAT_GAP;
  batch->left_rows = asked == FIND_IMAGE ? 1 : plan->size;
  batch->left = allocate(plan->lanes * plan->size * plan->size, sizeof *batch->left);
  batch->right = allocate(plan->lanes * plan->size * plan->size, sizeof *batch->right);
  batch->left_batch = small_batch_new(&batch->small);
  batch->right_batch = small_batch_new(&batch->small);
  *service = (line_service){.object = batch,
                            .most_workers = 1,
                            .answer_block = answer_block,
                            .settings = batch,
                            .clear = line_batch_free};
  return true;
}
