/* Questions about words that come as lines of text: as a service, a program or a library. */
#pragma once

#include "gen/areas/coxeter/matrix.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/line_service.h"
#include "gen/io/report/report.h"

extern const limit word_length_limit;

typedef enum {
  ASK_NORMAL_FORM,
  ASK_PRODUCT,
  ASK_INVERSE,
  ASK_LENGTH,
  ASK_DESCENTS,
  ASK_BRUHAT
} word_question;

typedef struct {
  word_question question;
  bool inverse_shortlex;
  output_format format;
} word_options;

/* Whether a line holds several words, with ; between them. */
static inline bool question_takes_factors(word_question question) {
  return question == ASK_PRODUCT || question == ASK_BRUHAT;
}

bool coxeter_words_open(line_service *service, const coxeter_matrix *matrix, word_options options,
                        context *ctx);

void coxeter_words_program(standalone_program *program, const coxeter_matrix *matrix,
                           word_options options, context *ctx);

/* The files NAME.h and NAME.c, which answer all the questions for arrays of letters. */
bool coxeter_words_library(standalone_program *header, standalone_program *library,
                           const coxeter_matrix *matrix, const char *name, bool inverse_shortlex,
                           context *ctx);
