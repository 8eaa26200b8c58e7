/* The number field of a family that is being read. */
#include "gen/areas/module/draft.h"

static bool is_name(const expression *node, void *unused) {
  (void)unused;
  return node->kind == EXPRESSION_NAME;
}

static char *keep_text(family_draft *draft, const char *text) {
  size_t size = strlen(text) + 1;
  return memcpy(arena_allocate(&draft->memory, size, 1), text, size);
}

/* An equation stands for the difference of its sides. */
static void print_polynomial(buffer *out, const expression *tree) {
  if (tree->kind != EXPRESSION_EQUATION) {
    expression_print(out, tree);
    return;
  }
  expression_print(out, tree->operands[0]);
  buffer_puts(out, "-(");
  expression_print(out, tree->operands[1]);
  buffer_putc(out, ')');
}

static bool add_declaration(family_draft *draft, const expression *polynomial, const char *text,
                            const char *name, bool is_plain, context *ctx) {
  field_needs own = {0};
  bool ok = field_needs_add(&own, polynomial, ctx);
  if (ok && own.parameter_count != 1)
    ok = fail_unknown(ctx, polynomial, "a polynomial in one variable, such as x^3-2");
  if (ok) {
    draft->roots =
        grow(draft->roots, &draft->root_capacity, draft->root_count + 1, sizeof *draft->roots);
    draft->roots[draft->root_count++] = (root_declaration){
        keep_text(draft, name ? name : own.parameters[0]), keep_text(draft, own.parameters[0]),
        keep_text(draft, text), polynomial->where, is_plain};
    draft->needs.is_reserved = is_name;
    ok = field_needs_add(&draft->needs, polynomial, ctx);
    draft->needs.is_reserved = NULL;
  }
  field_needs_clear(&own);
  return ok;
}

bool draft_declare_root(family_draft *draft, const expression *polynomial, const char *name,
                        bool is_plain, context *ctx) {
  buffer text = {0};
  print_polynomial(&text, polynomial);
  bool is_known = false;
  for (const root_declaration *r = draft->roots; r && r < draft->roots + draft->root_count; r++)
    is_known |= strcmp(r->polynomial, text.data) == 0 && (r->is_plain || !is_plain);
  bool ok = is_known || add_declaration(draft, polynomial, text.data, name, is_plain, ctx);
  buffer_clear(&text);
  return ok;
}

bool draft_add_needs(family_draft *draft, const expression *tree, context *ctx) {
  const expression *polynomial = extension_root_polynomial(tree);
  if (polynomial) return draft_declare_root(draft, polynomial, NULL, false, ctx);
  /* It generates a finite field that has no Z(q), and is no parameter. */
  if (draft->needs.degree > 1 && expression_is_name(tree, "modulus_root")) return true;
  if (tree->kind == EXPRESSION_NAME || tree->kind == EXPRESSION_CALL)
    return field_needs_add(&draft->needs, tree, ctx);
  for (size_t i = 0; i < (tree->kind == EXPRESSION_POWER ? 1 : tree->count); i++)
    if (!draft_add_needs(draft, tree->operands[i], ctx)) return false;
  return true;
}

/* A name that stands for the root in the entries wins over one that is only for printing. */
static bool name_root(family_draft *draft, context *ctx) {
  const root_declaration *chosen = draft->roots;
  for (const root_declaration *r = draft->roots; r < draft->roots + draft->root_count; r++) {
    if (r->is_plain && chosen->is_plain && strcmp(r->name, chosen->name) != 0)
      return fail_at(ctx, r->where, "the root is named %s here, but %s before", r->name,
                     chosen->name);
    if (r->is_plain) chosen = r;
  }
  field_needs *needs = &draft->needs;
  if (needs->characteristic)
    return fail_at(ctx, chosen->where,
                   "a field that is given by a polynomial must have characteristic 0");
  size_t before = needs->parameter_count, last;
  field_needs_add_parameter(needs, chosen->name);
  if (needs->parameter_count == before && !chosen->is_plain)
    return fail_at(ctx, chosen->where,
                   "%s names both this root and a parameter; assign the root to another name",
                   chosen->name);
  for (last = 0; strcmp(needs->parameters[last], chosen->name) != 0;) last++;
  for (; last + 1 < needs->parameter_count; last++) {
    char *next = needs->parameters[last + 1];
    needs->parameters[last + 1] = needs->parameters[last];
    needs->parameters[last] = next;
  }
  return true;
}

static bool init_extension(field_extension *extension, const root_declaration *root,
                           const scalar_field *field, context *ctx) {
  scalar_field home;
  scalar_field_init_cyclotomic(&home, field->numbers.order, &root->variable, 1);
  scalar written, *f = scalar_vector_new(2, field), *generator = f + 1;
  scalar_init(&written, &home);
  scalar_set_parameter(generator, field->parameter_count - 1, field);
  bool ok = scalar_parse(&written, root->polynomial, root->where, &home, ctx) &&
            scalar_map(f, field, &written, &home, generator) &&
            (extension_init(extension, f, field, ctx) || fail_locate(ctx, root->where));
  scalar_vector_free(f, 2, field);
  scalar_clear(&written, &home);
  scalar_field_clear(&home);
  return ok;
}

bool draft_init_field(family_draft *draft, context *ctx) {
  module_family *family = draft->family;
  if ((draft->root_count && !name_root(draft, ctx)) ||
      !scalar_field_init_needs(&family->field, &draft->needs, ctx))
    return false;
  family->extension = (field_extension){.field = &family->field};
  bool ok =
      !draft->root_count || init_extension(&family->extension, draft->roots, &family->field, ctx);
  for (size_t i = 1; ok && i < draft->root_count; i++) {
    field_extension other = {0};
    ok = init_extension(&other, draft->roots + i, &family->field, ctx) &&
         (scalar_equal(&other.polynomial, &family->extension.polynomial, &family->field) ||
          fail_at(ctx, draft->roots[i].where,
                  "this is a second polynomial; write all the numbers in one root that generates "
                  "their field"));
    extension_clear(&other);
  }
  return ok;
}
