/* The verbs of `weylc lie`, and the options that they share. */
#pragma once

#include "gen/areas/lie/chevalley.h"
#include "gen/areas/lie/read.h"
#include "gen/verbs/verb.h"

extern const limit program_constants_limit;

bool run_lie_construct(const request *req, context *ctx);
bool run_lie_bracket(const request *req, context *ctx);
bool run_lie_chevalley(const request *req, context *ctx);
bool run_lie_isomorphism(const request *req, context *ctx);

/* --field and --modulus. */
bool request_field(field_choice *field, const request *req, context *ctx);

/* A type's name, with --isogeny. */
bool request_datum(root_datum *datum, const request *req, const char *type, context *ctx);

/* Whether the OBJECT is a type's name, which stands for its Chevalley algebra, and no file. */
bool is_type_name(const char *object);

bool request_algebra(lie_algebra *algebra, const request *req, const char *object,
                     const field_choice *field, context *ctx);

/* The request's own OBJECT, with its --field. */
bool request_object(lie_algebra *algebra, const request *req, context *ctx);

/* Writes the program of `chevalley --emit`. */
bool save_certificate(const request *req, const lie_algebra *algebra, const chevalley_basis *basis,
                      context *ctx);
