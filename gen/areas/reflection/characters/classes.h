/* Conjugacy classes, in the order of their least elements, so that the identity comes first.
   They borrow the elements, and own their arrays. */
#pragma once

#include "gen/areas/reflection/group/elements.h"

typedef struct {
  uint32_t representative; /* the least element */
  size_t size;
  ulong order;      /* of its elements */
  uint32_t *powers; /* the class of representative^k, for k below the order */
} conjugacy_class;

typedef struct {
  const group_elements *elements;
  size_t count;
  conjugacy_class *classes;
  uint32_t *class_of; /* each element */
} conjugacy_classes;

/* Fails past the limit on the number of classes. */
bool conjugacy_classes_init(conjugacy_classes *classes, const group_elements *elements,
                            context *ctx);
void conjugacy_classes_clear(conjugacy_classes *classes);

/* The class of the k-th powers of a class. k may be negative. */
size_t conjugacy_class_power(const conjugacy_classes *classes, size_t index, slong k);

/* The conjugacy class that one of the group's classes of reflections is. */
size_t conjugacy_class_of_reflections(const conjugacy_classes *classes, size_t index);

/* The class on which characters with values in Q(E(modulus)) take the images of their values on
   this one under E(modulus) -> E(modulus)^unit. */
size_t conjugacy_class_galois(const conjugacy_classes *classes, size_t index, ulong unit,
                              ulong modulus);
