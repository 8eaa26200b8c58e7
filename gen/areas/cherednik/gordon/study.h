/* One run of `cherednik gordon`: the group, its simple modules, and all that the parameter spaces
   of the run share. It owns its parts, and must not be moved. */
#pragma once

#include "gen/areas/cherednik/gordon/finite.h"
#include "gen/areas/cherednik/gordon/job.h"
#include "gen/areas/cherednik/gordon/solver.h"
#include "gen/areas/cherednik/gordon/store.h"
#include "gen/areas/cherednik/gordon/twists.h"

/* The generic point of one parameter space. Over a finite field it has no Euler families. */
typedef struct {
  parameter_space space;
  euler_families euler;
  bool *is_wanted; /* for each character */
  size_t number;   /* of the study's hyperplane, from 1; or 0 */
} locus;

typedef struct {
  gordon_job job;
  int threads;
  char *group_text; /* as gordon_job_value takes it */
  char *identity;   /* what, beside a space, decides its modules */
  reflection_group group;
  locus base;
  euler_hyperplanes hyperplanes; /* if the job has them */

  /* The simple modules of G, from the table in characteristic 0 and otherwise from `finite`. */
  const irreducible_character *characters;
  size_t count, top_degree;
  size_t chosen; /* by --family, or else `count` */

  character_table table;
  verma_table vermas;
  module_solver solver;
  twist_table twists;
  finite_algebra *finite;

  module_store store;
  shard_part shard;   /* only this part of the modules is computed */
  const value *given; /* borrowed: all the modules, from shards. Then nothing is computed */

  bool has_group, has_base, has_table;
} study;

/* Clear the study after a failure too. `checkpoint` is a folder, or NULL. */
bool study_init(study *run, const gordon_job *job, const request *req, const char *checkpoint,
                context *ctx);
void study_clear(study *run);

void study_init_verma(graded_class *verma, const study *run, size_t character);

/* The part of the study's own space on which the equation holds. */
bool locus_init_hyperplane(locus *part, const study *run, const char *equation, context *ctx);
void locus_clear(locus *part);

/* Whether a character is alone in its Euler family, so that a theorem gives its module. */
bool locus_is_smooth(const locus *part, size_t character);
