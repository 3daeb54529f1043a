/* Finding a sheet's line by the name that a person calls it. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/sheet.h"
#include "support/names.h"

static const sheet_line *named(const sheet *s, const char *name, bool exactly)
{
    for (const sheet_line *line = s->lines; line < s->lines + s->count; line++)
        if (*line->name && (exactly ? strcmp(line->name, name) == 0
                                    : names_match(line->name, name)))
            return line;
    return NULL;
}

const sheet_line *sheet_line_named(const sheet *s, const char *name)
{
    return named(s, name, true);
}

/* Puts our name for another book's, keeping any ending such as _liquid. */
static char *in_our_words(const sheet *s, const char *name)
{
    for (int r = s->row_count - 1; r >= 0; r--) {
        const book_entry *e = &s->rows[r]->entry;
        for (const char *alias = e->aliases; alias && *alias;
             alias += strspn(alias, " ")) {
            size_t length = strcspn(alias, " ");
            char start[24], word[24];
            snprintf(word, sizeof word, "%.*s", (int)length, alias);
            alias += length;
            for (size_t cut = 1; cut < sizeof start && name[cut - 1]; cut++) {
                snprintf(start, sizeof start, "%.*s", (int)cut, name);
                if ((!name[cut] || name[cut] == '_') &&
                    names_match(start, word))
                    return text_format("%s%s", e->name, name + cut);
            }
        }
    }
    return NULL;
}

static const sheet_line *spelt_as(sheet *s, const char *name)
{
    const char *vapor = strstr(name, "vapor");
    char *spelt = text_format("%.*s%s%.20s", vapor ? (int)(vapor - name) : 80,
                              name, vapor ? "vapour" : "",
                              vapor ? vapor + strlen("vapor") : "");
    char *of_stable = text_format(
        "%s_%s", spelt,
        reference_stable_phase(s->reference) == LIQUID ? "liquid" : "vapour");
    const sheet_line *meant = NULL;
    for (int k = 0; k < 4 && !(meant && !isnan(sheet_value(s, meant))); k++) {
        const sheet_line *line = named(s, k % 2 ? of_stable : spelt, k < 2);
        if (line && (!meant || !isnan(sheet_value(s, line))))
            meant = line;
    }
    free(spelt);
    free(of_stable);
    return meant;
}

/* The line that the name means, even if it does not exist at this state. */
static const sheet_line *meant_by(sheet *s, const char *name)
{
    const sheet_line *line = spelt_as(s, name);
    char *ours = line ? NULL : in_our_words(s, name);
    line = ours ? spelt_as(s, ours) : line;
    free(ours);
    return line;
}

const sheet_line *sheet_find(sheet *s, const char *name)
{
    const sheet_line *line = meant_by(s, name);
    return line && !isnan(sheet_value(s, line)) ? line : NULL;
}

/* Why a line that other sheets have is not in this one; or NULL. */
static const char *why_not_here(const sheet *s, const char *name)
{
    size_t count;
    const book_entry *entries = book_entries(&count);
    for (const book_entry *e = entries; e < entries + count; e++) {
        if (!e->name || strcmp(e->name, name) != 0)
            continue;
        if (strcmp(e->table, "process") == 0)
            return !s->is.process
                       ? "no second state is given; add --P2, --T2 or --V2"
                   : e->kind == VALUE_POWER ? "no --flow is given"
                   : (e->kind == VALUE_TOTAL_VOLUME ||
                      e->kind == VALUE_TOTAL_ENERGY) &&
                           !s->is.amount
                       ? "no --mass, --moles or --volume is given"
                       : "this process has none; --device chooses another";
        if (strcmp(e->table, "state") == 0)
            return e->for_amount ? "no --mass, --moles or --volume is given"
                   : !s->is.wet && e->for_wet
                       ? "this state is not under the dome"
                       : "this problem has none";
        if (s->is.ideal || (!e->applies && s->problem->system.n == 1 &&
                            strcmp(e->table, entries->table) == 0))
            return "this model has none";
    }
    return NULL;
}

const sheet_line *sheet_require(sheet *s, const char *name, failure *why)
{
    const sheet_line *line = meant_by(s, name);
    suggestion guess = {.typed = name};
    if (line && !isnan(sheet_value(s, line)))
        return line;
    const char *reason = !line              ? why_not_here(s, name)
                         : line->why_absent ? line->why_absent
                                            : "it is not known for this fluid";
    if (reason) {
        failure_set(why, FAILURE_NO_ANSWER, "there is no %.80s: %s", name,
                    reason);
        return NULL;
    }
    for (size_t k = 0; k < s->count; k++)
        if (*s->lines[k].name)
            suggestion_offer(&guess, s->lines[k].name);
    failure_set(why, FAILURE_BAD_INPUT,
                "there is no quantity \"%.80s\" here; %s%s%s`eoslab steps "
                "--csv` lists them all",
                name, guess.best ? "did you mean " : "",
                guess.best ? guess.best : "", guess.best ? "? " : "");
    return NULL;
}
