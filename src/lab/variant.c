#include "lab/variant.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/number.h"
#include "support/numeral.h"

/* So that 0.1 to 0.3 by 0.1 reaches 0.3. */
#define LAST_STEP_SLACK 1e-9

enum { MOST_STEPS_IN_RANGE = 1000000, STEPS_OF_A_FRACTION = 5000 };
#define MOST_VARIANTS UINT64_C(1000000000000000000)

typedef struct range {
    double from, to, by;
    const char *unit;
} range;

static bool read_after(const char **s, const char *word, double *value)
{
    numeral n;
    *s += strspn(*s, " ");
    if (strncmp(*s, word, strlen(word)) != 0)
        return false;
    *s += strlen(word);
    if (!numeral_read(*s + strspn(*s, " "), MARK_UNKNOWN, &n) || n.ambiguous)
        return false;
    *s = n.end;
    *value = n.value;
    return true;
}

/* "300 to 340 by 5 K", or "0.7 to 0.9 of Tc". */
static bool request_range(const char *s, range *r)
{
    if (!read_after(&s, "", &r->from) || !read_after(&s, "to", &r->to))
        return false;
    r->by = (r->to - r->from) / STEPS_OF_A_FRACTION;
    bool ok = strncmp(s, " of ", 4) == 0 || read_after(&s, "by", &r->by);
    r->unit = s;
    return ok && r->by > 0 && r->to >= r->from &&
           (r->to - r->from) / r->by < MOST_STEPS_IN_RANGE;
}

static bool is_range(const char *list)
{
    return list && strstr(list, " to ");
}

/* 0 for a range that makes no sense. */
static uint64_t list_length(const char *list)
{
    range r;
    uint64_t count = 1;
    if (is_range(list))
        return !strchr(list, '|') && request_range(list, &r)
                   ? 1 + (uint64_t)floor((r.to - r.from) / r.by +
                                         LAST_STEP_SLACK)
                   : 0;
    for (; list && *list; list++)
        count += *list == '|';
    return count;
}

bool variant_list_varies(const char *list)
{
    return list_length(list) > 1;
}

static char *list_item(const char *list, uint64_t index)
{
    range r;
    if (request_range(list, &r))
        return text_format(
            "%s%s", number_rounded(r.from + (double)index * r.by, 12).digits,
            r.unit);
    for (; index; index--)
        list += strcspn(list, "|") + 1;
    char *item = text_format("%.*s", (int)strcspn(list, "|"), list),
         *trimmed = memory_copy_string(string_trim(item));
    free(item);
    return trimmed;
}

/* A section's lists are its conditions, then the variables that hold in it. */
static size_t list_count(const lab *l)
{
    return CONDITION_COUNT + l->variable_count;
}

static const char *list_at(const lab *l, const lab_section *s, size_t k)
{
    if (k < CONDITION_COUNT)
        return s->values[k];
    const lab_variable *v = &l->variables[k - CONDITION_COUNT];
    return lab_variable_named(l, s, v->name) == v ? v->value : NULL;
}

/* More than the limit is reported as just over it. */
static uint64_t section_size(const lab *l, const lab_section *s)
{
    uint64_t count = 1;
    for (size_t k = 0; k < list_count(l); k++) {
        uint64_t length = list_length(list_at(l, s, k));
        count = length && count > MOST_VARIANTS / length ? MOST_VARIANTS + 1
                                                         : count * length;
    }
    return count;
}

static bool serves(const lab *l, const lab_section *s, bool for_course)
{
    bool has_own = false;
    for (size_t i = 0; for_course && i < l->variant_count; i++)
        has_own |= l->variants[i].for_course;
    return s->for_course == has_own;
}

uint64_t variant_count(const lab *l, bool for_course)
{
    uint64_t count = 0;
    for (size_t i = 0; i < l->variant_count && count <= MOST_VARIANTS; i++)
        if (serves(l, &l->variants[i], for_course))
            count += section_size(l, &l->variants[i]);
    return count;
}

bool variants_check(const lab *l, failure *why)
{
    for (size_t i = 0; i < l->variant_count; i++) {
        const lab_section *s = &l->variants[i];
        for (size_t k = 0; k < list_count(l); k++) {
            const lab_variable *v =
                k < CONDITION_COUNT ? NULL : &l->variables[k - CONDITION_COUNT];
            if (list_length(list_at(l, s, k)) == 0)
                return keyfile_error(&l->file, v ? v->line : s->line, why,
                                     "write the range of %s as `300 to 340 by "
                                     "5`, with any unit at the end, or as `0.7 "
                                     "to 0.9 of Tc`",
                                     v ? v->name : lab_conditions[k].name);
        }
    }
    return (variant_count(l, false) <= MOST_VARIANTS &&
            variant_count(l, true) <= MOST_VARIANTS) ||
           keyfile_error(&l->file, l->variants->line, why,
                         "a lab may have at most 1e18 variants");
}

variant variant_at(const lab *l, bool for_course, uint64_t index)
{
    const lab_section *s = l->variants;
    for (; !serves(l, s, for_course) || index >= section_size(l, s); s++)
        index -= serves(l, s, for_course) ? section_size(l, s) : 0;
    return (variant){.lab = l, .section = s, .index = index};
}

/* SplitMix64: the next of a stream of well-mixed numbers. */
static uint64_t next_random(uint64_t *state)
{
    uint64_t z = *state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

static uint64_t random_below(uint64_t *state, uint64_t count)
{
    uint64_t random = next_random(state);
    return count ? random % count : 0;
}

variant variant_at_corner(const lab *l, bool for_course, uint64_t seed)
{
    variant v = variant_at(l, for_course,
                           random_below(&seed, variant_count(l, for_course)));
    v.index = 0;
    for (size_t k = list_count(l); k-- > 0;) {
        const char *list = list_at(l, v.section, k);
        uint64_t length = list_length(list);
        v.index = v.index * length +
                  (is_range(list) ? random_below(&seed, 2) * (length - 1)
                                  : random_below(&seed, length));
    }
    return v;
}

void variant_redraw(variant *v, uint64_t times)
{
    uint64_t state = v->index ^ times << 56;
    v->index = random_below(&state, section_size(v->lab, v->section));
}

static char *chosen_from(const variant *v, size_t which)
{
    const char *list = list_at(v->lab, v->section, which);
    uint64_t index = v->index, place = 0;
    for (size_t k = 0; k <= which; k++) {
        uint64_t length = list_length(list_at(v->lab, v->section, k));
        place = length ? index % length : 0;
        index /= length ? length : 1;
    }
    return list ? list_item(list, place) : NULL;
}

char *variant_condition(const variant *v, int key)
{
    char *value = chosen_from(v, (size_t)key);
    if (value && *value)
        return value;
    free(value);
    return NULL;
}

char *variant_variable(const variant *v, const lab_variable *which)
{
    return chosen_from(v,
                       CONDITION_COUNT + (size_t)(which - v->lab->variables));
}

static char *folded(const char *id)
{
    char *copy = memory_copy_string(id);
    char *result =
        (char *)utf8proc_NFKC_Casefold((utf8proc_uint8_t *)string_trim(copy));
    if (!result)
        return copy;
    free(copy);
    return result;
}

static bool is_plain(const char *s)
{
    while (*s > ' ' && *s < 0x7F)
        s++;
    return !*s;
}

bool same_id(const char *id, const char *other)
{
    if (is_plain(id) && is_plain(other)) /* the usual case, and much quicker */
        return strcasecmp(id, other) == 0;
    char *a = folded(id), *b = folded(other);
    bool same = strcmp(a, b) == 0;
    free(a);
    free(b);
    return same;
}

/* 64-bit FNV-1a. */
static uint64_t hash_of(const char *string)
{
    uint64_t hash = 14695981039346656037U;
    for (const char *s = string; *s; s++)
        hash = (hash ^ (unsigned char)*s) * 1099511628211U;
    return hash;
}

variant variant_of(const lab *l, const student_identity *who)
{
    char *id = folded(who->id ? who->id : ""),
         *course = folded(who->course ? who->course : ""),
         *key = text_format("%s%s%s/%s", course, *course ? "/" : "", id, l->id);
    uint64_t hash = hash_of(key), count = variant_count(l, *course);
    variant v = variant_at(l, *course,
                           *course        ? random_below(&hash, count)
                           : *id && count ? (hash ^ hash >> 32) % count
                                          : 0);
    v.shuffle = *course ? next_random(&hash) | 1 : 0;
    snprintf(v.course, sizeof v.course, "%s", course);
    free(id);
    free(course);
    free(key);
    return v;
}

void variant_order(const variant *v, const question *q,
                   size_t order[MOST_CHOICES])
{
    uint64_t state = v->shuffle ^ hash_of(q->name);
    for (size_t k = 0; k < q->choice_count; k++) {
        size_t other =
            v->shuffle && !q->keeps_order ? random_below(&state, k + 1) : k;
        order[k] = other < k ? order[other] : k;
        order[other] = k;
    }
}

size_t variants_shared(char *const *summaries, size_t count)
{
    size_t sharing = 0;
    for (size_t i = 0; i < count; i++) {
        bool shares = false;
        for (size_t j = 0; j < count && !shares; j++)
            shares = j != i && strcmp(summaries[i], summaries[j]) == 0;
        sharing += shares;
    }
    return sharing;
}
