#include "tutor/answer_text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/words.h"

enum { MOST_WORDS_DROPPED = 30 };

bool answer_text_is_bare(const task *t, const char *tidy)
{
    answer c;
    return answer_read(&c, t->line, tidy, &(failure){0}) && c.value.bare;
}

static bool needs_unit(const task *t, const char *tidy)
{
    unit bare = {.scale = t->unit.scale, .offset = t->unit.offset};
    return bare.scale != 0 &&
           !unit_equals(&bare, unit_usual(t->line->dimension)) &&
           answer_text_is_bare(t, tidy);
}

char *answer_text_with_unit(const task *t, const char *tidy)
{
    return needs_unit(t, tidy) ? text_format("%s %s", tidy, t->unit.name)
                               : memory_copy_string(tidy);
}

static bool read_tidy(const task *t, const char *tidy, answer *c)
{
    char *full = answer_text_with_unit(t, tidy);
    bool ok = answer_read(c, t->line, full, &(failure){0});
    free(full);
    return ok;
}

static bool is_readable(const task *t, const char *tidy)
{
    return read_tidy(t, tidy, &(answer){0});
}

static bool is_right(const task *t, const char *tidy)
{
    answer c;
    return read_tidy(t, tidy, &c) &&
           answer_fits(t->walk->sheet, &c, task_value(t), t->tolerance);
}

static bool begins_with_one_of(const char *s, const char *words)
{
    return word_part_in_list_any_case(s, strcspn(s, " ,.:)"), words, " ");
}

static const char *after_dash(const char *s)
{
    static const char *const dashes[] = {"–", "—", "←"};
    for (size_t k = 0; k < COUNT_OF(dashes); k++)
        if (string_starts_with(s, dashes[k]))
            return s + strlen(dashes[k]);
    return s;
}

/* Whether what follows a value is a remark: no unit, and no second value. */
static bool is_remark(const char *rest, bool after_unit)
{
    const char *word = after_dash(rest + strspn(rest, " ,;(<-"));
    bool set_off = word > rest + 1 || *rest != ' ';
    word += strspn(word, " ");
    size_t length = strcspn(word, " ,.:)");
    char first[32];
    snprintf(first, sizeof first, "%.*s", (int)length, word);
    for (size_t i = 0; i < length; i++)
        if (!isalpha((unsigned char)word[i]) && word[i] != '\'')
            return false;
    for (dimension d = 0; d < DIMENSION_COUNT; d++)
        if (unit_named(d, first))
            return false;
    return length &&
           !begins_with_one_of(word, "or x e times plus minus per over in") &&
           (set_off || after_unit || word[length] == ' ');
}

/* Each of these changes `tidy`, which is a copy of `typed`. */

/* "0.809 (380/469.7)" may be a product, or a value and its working. It is taken
 * for the second where only that is right. */
static const char *cut_working(const task *t, const char *typed, char *tidy)
{
    const char *open = strstr(typed, " (");
    if (!open || !isdigit((unsigned char)open[2]) ||
        typed[strlen(typed) - 1] != ')' || is_right(t, typed))
        return NULL;
    tidy[open - typed] = '\0';
    if (is_right(t, tidy))
        return open + 1;
    tidy[open - typed] = ' ';
    return NULL;
}

/* Cuts a remark off if only that makes it readable, and returns it. */
static const char *cut_remark(const task *t, const char *typed, char *tidy)
{
    int tries = 0;
    for (size_t at = strlen(typed) - 1; at > 0 && tries < MOST_WORDS_DROPPED;
         at--) {
        bool ends_word =
            strchr(" ,;", typed[at]) && !strchr(" ,;", typed[at - 1]);
        if (!ends_word)
            continue;
        tries++;
        const char *next_word = typed + at + strspn(typed + at, " ,;");
        tidy[at] = '\0';
        bool readable = is_readable(t, tidy);
        if (readable &&
            is_remark(typed + at, t->line->dimension == PURE_NUMBER ||
                                      !answer_text_is_bare(t, tidy)))
            return next_word;
        tidy[at] = typed[at];
        if (readable && isalnum((unsigned char)*next_word))
            break;
    }
    return NULL;
}

/* Saving as ASCII turns the powers in a unit into question marks, as in
 * cm?/mol. Only one power can give the right dimensions. */
static void restore_powers(const task *t, const char *typed, char *tidy)
{
    for (const char *power = "23?"; strchr(typed, '?') && *power; power++) {
        for (size_t at = 1; typed[at]; at++)
            if (typed[at] == '?' && isalpha((unsigned char)typed[at - 1]))
                tidy[at] = *power;
        if (is_readable(t, tidy))
            return;
    }
}

char *answer_text_tidy(const task *t, const char *typed,
                       const char **passed_over)
{
    if (begins_with_one_of(typed,
                           "about approx approximately roughly around")) {
        typed += strcspn(typed, " ");
        typed += *typed == ' ';
    }
    char *tidy = memory_copy_string(typed);
    *passed_over = cut_working(t, typed, tidy);
    if (*passed_over)
        return tidy;
    restore_powers(t, typed, tidy);
    if (strchr(typed, ' ') && !is_readable(t, tidy))
        *passed_over = cut_remark(t, typed, tidy);
    return tidy;
}

char *answer_text_in_full(const task *t, const char *typed)
{
    const char *rest;
    char *tidy = answer_text_tidy(t, typed, &rest);
    char *full = needs_unit(t, tidy)
                     ? text_format("%s %s%s%s", tidy, t->unit.name,
                                   rest ? " " : "", rest ? rest : "")
                     : memory_copy_string(typed);
    free(tidy);
    return full;
}

bool answer_text_read(const task *t, const char *typed, answer *c)
{
    const char *passed_over;
    char *tidy = answer_text_tidy(t, typed, &passed_over);
    bool ok = read_tidy(t, tidy, c);
    free(tidy);
    return ok;
}
