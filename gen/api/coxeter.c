#include "gen/api/calls.h"
#include "gen/areas/coxeter/group.h"

struct weylc_coxeter_group {
  weylc_context *owner;
  coxeter_group group;
};

weylc_status weylc_coxeter_group_open(weylc_context *ctx, const char *group,
                                      weylc_coxeter_group **handle) {
  context *inner = &ctx->inner;
  *handle = NULL;
  coxeter_matrix matrix;
  if (!coxeter_matrix_read(&matrix, group, inner)) return call_finish(ctx, false);
  weylc_coxeter_group *opened = allocate(1, sizeof *opened);
  opened->owner = ctx;
  bool ok = coxeter_group_init(&opened->group, &matrix, inner);
  coxeter_matrix_clear(&matrix);
  weylc_status status = call_finish(ctx, ok);
  if (status == WEYLC_OK)
    *handle = opened;
  else if (ok)
    weylc_coxeter_group_close(opened);
  else
    free(opened);
  return status;
}

void weylc_coxeter_group_close(weylc_coxeter_group *handle) {
  if (handle) coxeter_group_clear(&handle->group);
  free(handle);
}

int weylc_coxeter_rank(const weylc_coxeter_group *handle) {
  return handle->group.rank;
}

weylc_status weylc_coxeter_reduce(weylc_coxeter_group *handle, uint8_t *letters, size_t *length) {
  context *ctx = &handle->owner->inner;
  return call_finish(handle->owner,
                     coxeter_reduce(letters, length, &handle->group, FORM_SHORTLEX, ctx));
}

weylc_status weylc_coxeter_reduce_many(weylc_coxeter_group *handle, uint8_t *const *words,
                                       size_t *lengths, size_t count) {
  context *ctx = &handle->owner->inner;
  return call_finish(handle->owner, coxeter_reduce_many(words, lengths, count, &handle->group,
                                                        FORM_SHORTLEX, ctx));
}

/* Reduces a word that was made for the purpose, and frees it. The result is written only after a
   success, so that a failure changes none of the caller's words. */
static weylc_status reduce_into(uint8_t *result, size_t *result_length, uint8_t *letters,
                                size_t length, weylc_coxeter_group *handle) {
  weylc_status status = weylc_coxeter_reduce(handle, letters, &length);
  if (status == WEYLC_OK) {
    if (length > 0) memcpy(result, letters, length);
    *result_length = length;
  }
  free(letters);
  return status;
}

weylc_status weylc_coxeter_multiply(weylc_coxeter_group *handle, const uint8_t *u, size_t u_length,
                                    const uint8_t *w, size_t w_length, uint8_t *product,
                                    size_t *length) {
  uint8_t *joined = allocate(u_length + w_length, 1);
  if (u_length > 0) memcpy(joined, u, u_length);
  if (w_length > 0) memcpy(joined + u_length, w, w_length);
  return reduce_into(product, length, joined, u_length + w_length, handle);
}

weylc_status weylc_coxeter_invert(weylc_coxeter_group *handle, uint8_t *letters, size_t *length) {
  uint8_t *reversed = allocate(*length, 1);
  for (size_t i = 0; i < *length; i++) reversed[i] = letters[*length - 1 - i];
  return reduce_into(letters, length, reversed, *length, handle);
}

weylc_status weylc_coxeter_descents(weylc_coxeter_group *handle, const uint8_t *w, size_t length,
                                    bool *left, bool *right) {
  context *ctx = &handle->owner->inner;
  return call_finish(handle->owner, coxeter_descents(left, right, &handle->group, w, length, ctx));
}

weylc_status weylc_coxeter_bruhat_below(weylc_coxeter_group *handle, const uint8_t *u,
                                        size_t u_length, const uint8_t *w, size_t w_length,
                                        bool *is_below) {
  context *ctx = &handle->owner->inner;
  return call_finish(handle->owner,
                     coxeter_bruhat_below(is_below, &handle->group, u, u_length, w, w_length, ctx));
}
