/* The variants of a lab, numbered, and which one is a student's. Handed-in
 * work depends on this numbering, so it must never change. */
#ifndef LAB_VARIANT_H
#define LAB_VARIANT_H

#include <stdint.h>

#include "lab/labfile.h"

/* Either may be NULL or empty. */
typedef struct student_identity {
    const char *id, *course;
} student_identity;

typedef struct variant {
    const lab *lab;
    const lab_section *section;
    uint64_t index;   /* within the section */
    char course[128]; /* case-folded */
    uint64_t shuffle; /* 0 leaves the options in their order */
} variant;

bool variants_check(const lab *l, failure *why);

/* A course has the lab's [course] sections; or, if there are none, the same as
 * everyone else. */
uint64_t variant_count(const lab *l, bool for_course);
variant variant_at(const lab *l, bool for_course, uint64_t index);
/* One with every range at one of its ends, which is where a lab breaks. */
variant variant_at_corner(const lab *l, bool for_course, uint64_t seed);

/* Another of the same section, in place of one that will not do. */
void variant_redraw(variant *v, uint64_t times);

/* No ID and no course selects the first. Case, outer spaces and the way that
 * accents are encoded make no difference. */
variant variant_of(const lab *l, const student_identity *who);
bool same_id(const char *id, const char *other);

/* The variant's choice from a list, for the caller to free; NULL if the
 * condition is not given. */
char *variant_condition(const variant *v, int key);
char *variant_variable(const variant *v, const lab_variable *which);
bool variant_list_varies(const char *list);

/* order[k] is the lab's option that the student sees in place k. */
void variant_order(const variant *v, const question *q,
                   size_t order[MOST_CHOICES]);

/* How many of these students' summaries of a variant are someone else's too. */
size_t variants_shared(char *const *summaries, size_t count);

#endif
