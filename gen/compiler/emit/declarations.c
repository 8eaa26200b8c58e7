#include "gen/compiler/emit/declarations.h"

/* What the macros so far do to a declaration that uses them. */
typedef struct {
  bool has_parameters, says_static;
} macro_use;

typedef struct {
  source_outline *outline;
  macro_use *macros; /* by the number of the name */
  source_part part;
} outline_reader;

static void declare(outline_reader *reader, const c_token *name) {
  source_outline *outline = reader->outline;
  outline->declarations = grow(outline->declarations, &outline->declaration_capacity,
                               outline->declaration_count + 1, sizeof *outline->declarations);
  outline->declarations[outline->declaration_count++] =
      (declaration){name->name, outline->part_count};
}

static bool says_static(const outline_reader *reader, const c_token *token) {
  return token->kind == TOKEN_NAME &&
         (token_is(token, "static") || reader->macros[token->name].says_static);
}

static bool takes_arguments(const outline_reader *reader, const c_token *token) {
  return token->kind == TOKEN_NAME && token_is_sign(token + 1, "(") &&
         (reader->macros[token->name].has_parameters || token->text[0] == '_');
}

static void read_directive(outline_reader *reader) {
  source_part *part = &reader->part;
  directive_kind kind = token_directive(part->first);
  part->end = token_next_line(part->first);
  part->kind = kind == DIRECTIVE_DEFINE || kind == DIRECTIVE_UNDEF ? PART_MACRO : PART_DIRECTIVE;
  if (part->kind != PART_MACRO) return;
  part->name = part->first + 2;
  declare(reader, part->name);
  macro_use *use = &reader->macros[part->name->name];
  use->has_parameters |= part->name->text[part->name->length] == '(';
  for (const c_token *token = part->name + 1; token < part->end; token++)
    use->says_static |= says_static(reader, token);
}

static bool begins_tag(const c_token *token) {
  return token_is(token, "struct") || token_is(token, "union") || token_is(token, "enum");
}

/* Declares the tags and enumerators of a type, however deep they lie. Returns its end. */
static c_token *read_tagged_type(outline_reader *reader, c_token *keyword) {
  c_token *brace = keyword + 1;
  while (takes_arguments(reader, brace)) brace = token_skip(brace + 1);
  c_token *tag = brace->kind == TOKEN_NAME ? brace++ : NULL;
  if (tag && token_is_sign(brace, "{;")) declare(reader, tag);
  if (!token_is_sign(brace, "{")) return brace;
  c_token *end = token_skip(brace);
  bool expects_enumerator = token_is(keyword, "enum");
  for (c_token *token = brace + 1; token < end;) {
    if (expects_enumerator && token->kind == TOKEN_NAME) {
      declare(reader, token);
      expects_enumerator = false;
    }
    if (token_is(keyword, "enum") && token_is_sign(token, ",")) expects_enumerator = true;
    if (token->kind == TOKEN_DIRECTIVE)
      token = token_next_line(token);
    else
      token = begins_tag(token) ? read_tagged_type(reader, token) : token_skip(token);
  }
  return end;
}

/* The name that a declarator which begins here declares, or NULL if none begins here. */
static c_token *declarator_name(c_token *token) {
  if (token_is_sign(token, "(") && token_is_sign(token + 1, "*")) {
    while (token_is_sign(token, "(*") || token_is(token, "const") || token_is(token, "volatile"))
      token++;
    return token->kind == TOKEN_NAME ? token : NULL;
  }
  if (token->kind != TOKEN_NAME) return NULL;
  if (token_is_sign(token + 1, "(")) return token_is_sign(token + 2, "*") ? NULL : token;
  return token_is_sign(token + 1, "[=,;") ? token : NULL;
}

/* Reads up to the semicolon, or to the end of a function's body. */
static void read_declaration(outline_reader *reader) {
  source_part *part = &reader->part;
  part->kind = PART_TYPE;
  bool is_typedef = false, is_initializer = false, has_name = false;
  c_token *token = part->first, *last_word = NULL;
  while (token->kind != TOKEN_END && !token_is_sign(token, ";")) {
    c_token *next = token_skip(token), *name = has_name ? NULL : declarator_name(token);
    is_typedef |= token_is(token, "typedef");
    part->is_static |= says_static(reader, token);
    if (token_is_sign(token, "=,")) has_name = is_initializer = token->text[0] == '=';
    if (token_is_sign(token, "{") && !is_initializer) {
      part->kind = part->name ? PART_FUNCTION : PART_OPAQUE;
      part->body = token;
      part->end = next;
      return;
    }
    if (!is_initializer && begins_tag(token)) {
      next = read_tagged_type(reader, token);
    } else if (takes_arguments(reader, token)) {
      next = token_skip(token + 1);
      /* As in `typedef int lanes __attribute__((...));`. */
      bool ends_declarator = !has_name && last_word == token - 1 && token_is_sign(next, "=,;");
      name = ends_declarator && token->text[0] == '_' ? last_word : NULL;
      /* As in `DEFINE_FUNCTION(f)` on a line of its own, and in `int EXPORTED(f)(void)`. */
      if (token == part->first && next->line_breaks && token->text[0] != '_') {
        part->kind = PART_OPAQUE;
        part->end = next;
        return;
      }
      if (!name && token_is_sign(next, "(")) has_name = true;
    }
    if (name && !begins_tag(token)) {
      declare(reader, name);
      has_name = true;
      if (!part->name) part->name = name;
      if (!is_typedef) part->kind = token_is_sign(name + 1, "(") ? PART_PROTOTYPE : PART_VARIABLE;
    }
    if (token->kind == TOKEN_NAME) last_word = token;
    token = next;
  }
  part->end = token + (token->kind != TOKEN_END);
}

/* A part that holds a #define, or only half of an #if, cannot be dropped by itself. */
static bool is_entangled(const source_part *part) {
  int depth = 0;
  for (const c_token *token = part->first; token < part->end; token++) {
    directive_kind kind = token_directive(token);
    if (kind == DIRECTIVE_NONE || kind == DIRECTIVE_OTHER) continue;
    if (kind == DIRECTIVE_DEFINE || kind == DIRECTIVE_UNDEF) return true;
    if (part->body && token < part->body) return true;
    if (kind != DIRECTIVE_IF && depth == 0) return true;
    depth += (kind == DIRECTIVE_IF) - (kind == DIRECTIVE_ENDIF);
  }
  return depth != 0;
}

void source_outline_init(source_outline *outline, const token_list *list) {
  *outline = (source_outline){0};
  outline_reader reader = {.outline = outline,
                           .macros = allocate_zeroed(list->name_count, sizeof(macro_use))};
  for (c_token *token = list->items; token->kind != TOKEN_END; token = reader.part.end) {
    size_t declared = outline->declaration_count;
    reader.part = (source_part){.kind = PART_COMMENT, .first = token, .end = token + 1};
    if (token->kind == TOKEN_DIRECTIVE) {
      read_directive(&reader);
    } else if (token->kind != TOKEN_COMMENT) {
      read_declaration(&reader);
      if (outline->declaration_count == declared || is_entangled(&reader.part))
        reader.part.kind = PART_OPAQUE;
    }
    outline->parts = grow(outline->parts, &outline->part_capacity, outline->part_count + 1,
                          sizeof *outline->parts);
    outline->parts[outline->part_count++] = reader.part;
  }
  free(reader.macros);
}

void source_outline_clear(source_outline *outline) {
  free(outline->parts);
  free(outline->declarations);
}
