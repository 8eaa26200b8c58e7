#include "gen/compiler/emit/library.h"

#include <ctype.h>
#include <string.h>

static bool is_identifier(const char *name) {
  for (const char *c = name; *c; c++)
    if ((unsigned char)*c > 127 || (!isalnum((unsigned char)*c) && *c != '_')) return false;
  return isalpha((unsigned char)*name);
}

bool library_prefix(const char **prefix, const char *name, context *ctx) {
  const char *slash = strrchr(name, '/');
  *prefix = slash ? slash + 1 : name;
  return is_identifier(*prefix) ||
         fail(ctx, STATUS_INPUT,
              "--emit-library: '%s' begins the names of the functions, so it "
              "must be a letter followed by letters, digits and _, without .c",
              *prefix);
}
