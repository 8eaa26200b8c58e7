#include "gen/compiler/jit/text.h"

#include "gen/compiler/emit/declarations.h"
#include "gen/compiler/emit/prune.h"
#include "gen/compiler/jit/processor.h"

void kernel_text_init(kernel_text *text, const source *code, vector_path vectors) {
  *text = (kernel_text){.entries = code->entries,
                        .optimization = code->optimization,
                        .primitives = code->primitives[processor_level(vectors)]};
  buffer_puts(&text->text, "#define IS_KERNEL 1\n");
  if (text->primitives) buffer_puts(&text->text, "#define HAS_PRIMITIVES 1\n");
  buffer_append(&text->text, code->text.data, code->text.length);
}

void kernel_text_init_copy(kernel_text *copy, const kernel_text *text) {
  *copy = *text;
  copy->text = (buffer){0};
  buffer_append(&copy->text, text->text.data, text->text.length);
}

void kernel_text_clear(kernel_text *text) {
  buffer_clear(&text->text);
}

/* Two threads may load one library from the cache, and then store the same value. */
void bind_primitives(void *variable, const kernel_text *text) {
  if (variable) __atomic_store_n((const void **)variable, text->primitives, __ATOMIC_RELEASE);
}

static void read_and_prune(token_list *list, const kernel_text *text, bool is_for_tcc) {
  token_list_init(list, text->text.data);
  prune(list, &(prune_options){is_for_tcc, text->entries.names, text->entries.count});
}

void print_cc_text(buffer *out, const kernel_text *text) {
  token_list list;
  read_and_prune(&list, text, false);
  tokens_print(out, list.items, list.items + list.count);
  buffer_putc(out, '\n');
  token_list_clear(&list);
}

/* In `int (*name)(int)` it is inside the first brackets, and otherwise it is the last name. */
static const c_token *parameter_name(const c_token *first, const c_token *end) {
  const c_token *name = NULL;
  for (const c_token *token = first; token < end; token = token_skip(token)) {
    if (token_is_sign(token, "(")) return parameter_name(token + 1, token_skip(token) - 1);
    if (token->kind == TOKEN_NAME && !token_is(token, "void")) name = token;
  }
  return name;
}

static void print_arguments(buffer *out, const c_token *bracket) {
  const c_token *last = token_skip(bracket) - 1;
  for (const c_token *first = bracket + 1, *end; first < last; first = end + 1) {
    for (end = first; end < last && !token_is_sign(end, ",");) end = token_skip(end);
    const c_token *name = parameter_name(first, end);
    if (first > bracket + 1) buffer_puts(out, ", ");
    if (name) buffer_append(out, name->text, name->length);
  }
}

static void print_hand_over(buffer *out, const source_part *piece, size_t number) {
  const c_token *name = piece->name;
  bool is_void = token_is(name - 1, "void");
  buffer_printf(out, " if (%s[%zu]) { %s((__typeof__(&%.*s))%s[%zu])(", SUCCESSORS_VARIABLE, number,
                is_void ? "" : "return ", (int)name->length, name->text, SUCCESSORS_VARIABLE,
                number);
  print_arguments(out, name + 1);
  buffer_puts(out, is_void ? "); return; }" : "); }");
}

static bool is_piece(const source_part *part) {
  return part->kind == PART_FUNCTION && !part->is_static;
}

void tcc_text_init(tcc_text *pruned, const kernel_text *text, bool hands_over) {
  *pruned = (tcc_text){0};
  token_list list;
  read_and_prune(&list, text, true);
  source_outline outline = {0};
  if (hands_over) source_outline_init(&outline, &list);
  size_t pieces = 0;
  for (size_t i = 0; i < outline.part_count; i++) pieces += is_piece(&outline.parts[i]);
  if (pieces)
    buffer_printf(&pruned->text, "void *volatile %s[%zu];\n", SUCCESSORS_VARIABLE, pieces);

  const c_token *printed = list.items;
  for (size_t i = 0, number = 0; i < outline.part_count; i++) {
    const source_part *part = &outline.parts[i];
    if (part->body) pruned->code_tokens += (size_t)(part->end - part->body);
    if (!is_piece(part)) continue;
    tokens_print(&pruned->text, printed, part->body + 1);
    printed = part->body + 1;
    print_hand_over(&pruned->text, part, number++);
    buffer_append(&pruned->piece_names, part->name->text, part->name->length);
    buffer_putc(&pruned->piece_names, '\0');
  }
  tokens_print(&pruned->text, printed, list.items + list.count);
  buffer_putc(&pruned->text, '\n');
  source_outline_clear(&outline);
  token_list_clear(&list);
}

void tcc_text_clear(tcc_text *pruned) {
  buffer_clear(&pruned->text);
  buffer_clear(&pruned->piece_names);
}
