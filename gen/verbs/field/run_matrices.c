/* `weylc field matrices`: gathers the lines that have arrived into a batch, and answers them. */
#include <inttypes.h>

#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/exact/scalar_matrix.h"
#include "gen/algebra/field/small.h"
#include "gen/io/read/lines.h"
#include "gen/verbs/field/field_verbs.h"

/* In the order of the choices of --find. */
typedef enum { FIND_RANK, FIND_INVERSE, FIND_PRODUCT, FIND_IMAGE } question;

typedef struct {
  question asked;
  const scalar_field *field;
  small_kernel small;
  size_t left_rows; /* of the first operand and of the answer */
  size_t waiting;   /* lines that have been read and not answered */
  uint64_t *left, *right;
  void *left_batch, *right_batch;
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
  if (!scalar_matrix_init_entries(&m, entries, batch->field, ctx)) return false;
  for (size_t i = 0; i < rows * size; i++)
    operands[batch->waiting * rows * size + i] = m.entries[i].element;
  scalar_matrix_clear(&m, batch->field);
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

static bool take_line(line_batch *batch, const line_reader *lines, context *ctx) {
  document doc;
  if (!document_parse(&doc, lines->line, lines->where, ctx)) return false;
  bool ok = take_operands(batch, &doc, lines->where, ctx);
  document_clear(&doc);
  if (ok) batch->waiting++;
  return ok;
}

static value *row_value(const line_batch *batch, size_t row) {
  value *list = value_list();
  for (size_t j = 0; j < batch->small.size; j++) {
    scalar x = {.element = batch->left[row * batch->small.size + j]};
    char *text = scalar_string(&x, batch->field);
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

static bool answer_waiting(line_batch *batch, report *out, context *ctx) {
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
  bool ok = true;
  for (size_t lane = 0; ok && lane < count; lane++) {
    value *answer = batch->asked == FIND_RANK ? value_integer(ranks[lane])
                    : is_singular[lane]       ? value_bool(false)
                                              : answer_value(batch, lane);
    ok = report_line(out, answer, &STYLE, ctx);
  }
  return ok;
}

static bool answer_lines_TO_REPLACE(line_batch *batch, const request *req, context *ctx) {
  line_reader lines;
  line_reader_init(&lines, req->arguments, req->argument_count, ctx);
  bool ok = report_begin_lines(req->out, ctx);
  while (ok && line_reader_next(&lines, ctx)) {
    ok = line_reader_is_blank(&lines) || take_line(batch, &lines, ctx);
    if (ok && (batch->waiting == batch->small.lanes || !line_reader_is_ready(&lines)))
      ok = answer_waiting(batch, req->out, ctx);
  }
  ok = ok && !lines.failed;
  line_reader_clear(&lines);
  /* The lines before a bad one still get their answers, and its message stands. */
  context later = context_branch(ctx);
  return answer_waiting(batch, req->out, ok ? ctx : &later) && ok;
}

static bool run_lines(const small_plan *plan, const request *req, context *ctx) {
  scalar_field field;
  line_batch batch = {.asked = (question)request_choice(req, "find"), .field = &field};
  if (!small_kernel_load(&batch.small, plan, ctx)) return false;
  scalar_field_init_finite(&field, plan->field, NULL, 0);
  field.prints_residues = plan->field->degree == 1 && req->out->format != FORMAT_GAP;
  batch.left_rows = batch.asked == FIND_IMAGE ? 1 : plan->size;
  batch.left = allocate(plan->lanes * plan->size * plan->size, sizeof *batch.left);
  batch.right = allocate(plan->lanes * plan->size * plan->size, sizeof *batch.right);
  batch.left_batch = small_batch_new(&batch.small);
  batch.right_batch = small_batch_new(&batch.small);
  bool ok = answer_lines_TO_REPLACE(&batch, req, ctx);
  free(batch.left);
  free(batch.right);
  free(batch.left_batch);
  free(batch.right_batch);
  scalar_field_clear(&field);
  small_kernel_clear(&batch.small);
  return ok;
}

static bool read_size(size_t *size, const char *text, context *ctx) {
  int64_t *numbers;
  size_t count;
  if (!integers_parse(&numbers, &count, text, "SIZE", ctx)) return false;
  bool ok = count == 1 && numbers[0] >= 0;
  *size = ok ? (size_t)numbers[0] : 0;
  free(numbers);
  return ok || fail(ctx, STATUS_INPUT,
                    "SIZE is the number of rows of each matrix, from 1 to %d, not '%.40s'",
                    SMALL_MAX_SIZE, text);
}

static bool read_field(finite_field *field, const request *req, context *ctx) {
  field_name name;
  if (!request_require(req, "field", ctx) ||
      !field_name_parse(&name, request_option(req, "field"), (place){"--field", 0, 0}, ctx))
    return false;
  if (name.characteristic == 0)
    return fail(ctx, STATUS_INPUT, "--field: small matrices need a finite field, not Q");
  return finite_field_init(field, name.characteristic, name.degree, ctx);
}

bool run_field_matrices(const request *req, context *ctx) {
  size_t size;
  finite_field field;
  small_plan plan;
  if (!read_size(&size, req->object, ctx) || !read_field(&field, req, ctx)) return false;
  bool ok = small_plan_init(&plan, size, &field, ctx);
  if (ok && req->emit_library)
    ok = small_save_library(&plan, req->emit_library, req->command, ctx);
  else if (ok)
    ok = run_lines(&plan, req, ctx);
  finite_field_clear(&field);
  return ok;
}
