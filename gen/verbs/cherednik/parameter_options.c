#include "gen/verbs/cherednik/parameter_options.h"

parameter_choice parameter_choice_of(const request *req, const char *usual_t) {
  const char *t = request_option(req, "t");
  return (parameter_choice){.form = (parameter_form)request_choice(req, "parameters"),
                            .t = t ? t : usual_t,
                            .where = request_option(req, "where"),
                            .field = request_option(req, "field")};
}
