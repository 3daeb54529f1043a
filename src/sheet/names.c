/* Finding a sheet's line by the name that a person calls it. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/custom_lines.h"
#include "sheet/presence.h"
#include "sheet/sheet.h"
#include "sheet/spellings.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"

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

static bool exists(sheet *s, const sheet_line *line)
{
    return line && sheet_has(s, line);
}

/* In a mixture that is all vapour, Z_vapour is Z; and y is z, unless there is a
 * tie line. Any other line stands for itself. */
static const sheet_line *of_only_phase(sheet *s, const sheet_line *line)
{
    if (!line || !line_is_of_mixtures_phase(line) || exists(s, line) ||
        sheet_lacks_for(s, line) ||
        reference_only_phase(s->reference) != line->at.phase)
        return line;
    const sheet_line *feed =
        sheet_line_at(s, line->row, (place){FEED, line->at.i, line->at.j});
    if (*feed->name)
        return feed;
    char *name = line_name_without_phase(line);
    feed = named(s, name, true);
    free(name);
    return feed ? feed : line;
}

/* With no phase in it, a name means the stable one. Of the lines that it could
 * mean, the first that exists is taken; failing that, the first. */
static const sheet_line *by_own_name(sheet *s, const char *name)
{
    const char *vapor = strstr(name, "vapor");
    char *spelt = vapor ? text_format("%.*svapour%s", (int)(vapor - name), name,
                                      vapor + strlen("vapor"))
                        : memory_copy_string(name);
    char *of_stable = text_format(
        "%s_%s", spelt,
        reference_stable_phase(s->reference) == LIQUID ? "liquid" : "vapour");
    const sheet_line *candidates[] = {
        named(s, spelt, true), named(s, of_stable, true),
        named(s, spelt, false), named(s, of_stable, false)};
    const sheet_line *first = NULL;
    free(spelt);
    free(of_stable);
    for (size_t k = 0; k < COUNT_OF(candidates); k++) {
        candidates[k] = of_only_phase(s, candidates[k]);
        if (exists(s, candidates[k]))
            return candidates[k];
        first = first ? first : candidates[k];
        if (first && k == 1) /* B is not b, even where there is no B */
            break;
    }
    return first;
}

/* The best fit so far. Of equals, the line lowest in the sheet wins. */
typedef struct best_fit {
    name_fit fit;
    char name[sizeof((sheet_line *)0)->name];
} best_fit;

/* Takes the spellings, which may be NULL. */
static void offer_spellings(best_fit *best, char *spellings, const char *name)
{
    name_fit fit = spellings ? spellings_fit(spellings, name) : NO_FIT;
    if (fit != NO_FIT && fit >= best->fit) {
        best->fit = fit;
        snprintf(best->name, sizeof best->name, "%.*s",
                 (int)strcspn(spellings, "|"), spellings);
    }
    free(spellings);
}

static const sheet_line *by_other_name(sheet *s, const char *name)
{
    best_fit best = {NO_FIT, ""};
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        if (!*line->name || line_is_custom(line))
            continue;
        offer_spellings(&best, line_spellings(line), name);
        offer_spellings(&best, line_spellings_without_phase(line), name);
    }
    return best.fit != NO_FIT ? by_own_name(s, best.name) : NULL;
}

static bool needs_an_amount(const char *name)
{
    size_t count;
    const book_entry *entries = book_entries(&count);
    for (const book_entry *e = entries; e < entries + count; e++)
        if (e->for_amount && e->name && strcmp(e->name, name) == 0)
            return true;
    return false;
}

/* The line that the name means, even if it does not exist at this state. A name
 * such as `volume`, which would be a line if an amount were given, is not taken
 * for another. */
static const sheet_line *meant_by(sheet *s, const char *name)
{
    const sheet_line *line = by_own_name(s, name);
    return line || needs_an_amount(name) ? line : by_other_name(s, name);
}

const sheet_line *sheet_find(sheet *s, const char *name)
{
    const sheet_line *line = meant_by(s, name);
    return exists(s, line) ? line : NULL;
}

const sheet_line *sheet_find_by_own_name(sheet *s, const char *name)
{
    const sheet_line *line = by_own_name(s, name);
    return exists(s, line) ? line : NULL;
}

const sheet_line *sheet_constant_named(sheet *s, const char *name)
{
    const sheet_row *row = NULL;
    if (strcmp(name, "R") == 0)
        row = sheet_row_of(s, "R");
    else if (strcmp(name, "molar_mass") == 0)
        row = sheet_row_of(s, "M_w");
    return row && row->count == 1 && exists(s, row_first_line(row))
               ? row_first_line(row)
               : NULL;
}

static const char no_amount[] = "no --mass, --moles or --volume is given";

static const char *why_not_in_process(const sheet *s, const book_entry *e)
{
    bool is_total =
        e->kind == VALUE_TOTAL_VOLUME || e->kind == VALUE_TOTAL_ENERGY;
    if (!s->is.process)
        return "no second state is given; add --P2, --T2 or --V2";
    if (e->kind == VALUE_POWER)
        return "no --flow is given";
    if (is_total && !s->is.amount)
        return no_amount;
    return "this process has none; --device chooses another";
}

static const char *why_not_in_state(const sheet *s, const book_entry *e)
{
    if (e->for_amount)
        return no_amount;
    return e->for_wet && !s->is.wet ? "this state is not under the dome"
                                    : "this problem has none";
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
            return why_not_in_process(s, e);
        if (strcmp(e->table, "state") == 0)
            return why_not_in_state(s, e);
        bool is_of_first_table =
            !e->applies && strcmp(e->table, entries->table) == 0;
        if (s->is.ideal || (is_of_first_table && !s->is.blend))
            return "this model has none";
    }
    return NULL;
}

const sheet_line *sheet_require(sheet *s, const char *name, failure *why)
{
    const sheet_line *line = meant_by(s, name);
    suggestion guess = {.typed = name};
    if (exists(s, line))
        return line;
    const char *reason = why_not_here(s, name);
    if (line && sheet_lacks_for(s, line)) {
        failure_set(why, FAILURE_BAD_INPUT,
                    "%.80s depends on %s, which is not given", name,
                    sheet_lacks_for(s, line));
        return NULL;
    }
    if (line)
        reason = sheet_why_absent(s, line);
    if (reason) {
        failure_set(why, FAILURE_NO_ANSWER, "there is no %.80s: %s", name,
                    reason);
        return NULL;
    }
    for (size_t k = 0; k < s->count; k++)
        if (*s->lines[k].name)
            suggestion_offer(&guess, s->lines[k].name);
    failure_set(why, FAILURE_BAD_INPUT,
                "there is no quantity \"%.80s\" here; %s`eoslab steps "
                "--csv` lists them all",
                name, suggestion_words(&guess).text);
    return NULL;
}

void sheet_yield_name(sheet *s, const char *name)
{
    for (sheet_line *line = s->lines; line < s->lines + s->count; line++)
        if (line->row->entry.yields && string_starts_with(line->name, name) &&
            strchr("_", line->name[strlen(name)]))
            *line->name = '\0';
}
