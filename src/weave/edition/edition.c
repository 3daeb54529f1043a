#include "weave/edition/edition.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/words.h"

static const edition editions[] = {
    {"full", NULL, "", 0, true},
    {"plain", NULL, "part:machinery part:tutor", IN_PROGRAM, false},
    {"srk",
     "ch:fluid ch:srk ch:roots ch:departures ch:pure-fugacity "
     "ch:saturation ch:dome ch:mixing ch:fugacity app:bibliography",
     "", IN_EXTRA | IN_EXERCISES | IN_SUMMARY, true},
};

const edition *edition_named(const char *name, failure *why)
{
    for (size_t i = 0; i < COUNT_OF(editions); i++)
        if (strcasecmp(editions[i].name, name) == 0)
            return &editions[i];
    failure_set(why, FAILURE_BAD_INPUT,
                "there is no EDITION \"%.80s\"; choose srk, plain or full",
                name);
    return NULL;
}

static bool mark_places(const source *s, const char *labels, bool *marks,
                        failure *why)
{
    for (const char *at = labels; *at; at += strspn(at, " ")) {
        char *name = text_format("%.*s", (int)strcspn(at, " "), at);
        const source_label *label = source_label_named(s, name);
        at += strlen(name);
        if (label)
            marks[label->place] = true;
        else
            failure_set(why, FAILURE_SYSTEM,
                        "src/weave/edition/edition.c asks for the label %s, "
                        "which the book lacks",
                        name);
        free(name);
        if (!label)
            return false;
    }
    return true;
}

static bool keeps(const edition *e, const source_line *line, const bool *listed)
{
    if (line->role == ROLE_FRAME || line->role == ROLE_HIDDEN)
        return true;
    if (line->role == ROLE_MARKER) /* its partner may be in another chapter */
        return !e->lacks_environments;
    if ((line->role != ROLE_PROSE && !e->has_code) ||
        (line->within & e->lacks_environments) ||
        (line->part != NOWHERE && listed[line->part]))
        return false;
    return !e->chapters || (line->chapter != NOWHERE && listed[line->chapter]);
}

/* Of a lettered part that keeps only some chapters, there is just the heading.
 */
static void keep_headings(const source *s, bool *kept)
{
    for (const source_place *p = s->places; p < s->places + s->place_count;
         p++) {
        int part = s->lines[p->line].part;
        if (p->kind == PLACE_CHAPTER && kept[p->line] && part != NOWHERE)
            kept[s->places[part].line] = true;
    }
}

static bool is_cited(const source *s, const bool *kept, const char *key)
{
    bool cited = false;
    for (size_t i = 0; !cited && i < s->line_count; i++) {
        const char *at = s->lines[i].text;
        for (char *name;
             kept[i] && (name = source_next_between(&at, "\\cite{", "}"));
             free(name))
            cited |= strcmp(name, key) == 0;
    }
    return cited;
}

/* A shorter edition lists only the works that it cites, if any. */
static void drop_uncited(const source *s, bool *kept)
{
    bool drops = false, any = false;
    int chapter = NOWHERE;
    for (size_t i = 0; i < s->line_count; i++) {
        const char *at = s->lines[i].text;
        if (string_starts_with(at, "\\bibitem")) {
            char *key = source_next_between(&at, "]{", "}");
            drops = key && !is_cited(s, kept, key);
            any |= !drops;
            chapter = s->lines[i].chapter;
            free(key);
        }
        drops &= !string_starts_with(at, "\\end{thebibliography}");
        kept[i] &= !drops;
    }
    for (size_t i = 0; !any && chapter != NOWHERE && i < s->line_count; i++)
        kept[i] &=
            s->lines[i].chapter != chapter || s->lines[i].role == ROLE_FRAME;
}

bool *edition_choose(const edition *e, const source *s, failure *why)
{
    bool *listed = memory_zeroed(s->place_count + 1, sizeof *listed),
         *kept = NULL;
    if (mark_places(s, e->chapters ? e->chapters : "", listed, why) &&
        mark_places(s, e->lacks_parts, listed, why)) {
        kept = memory_zeroed(s->line_count + 1, sizeof *kept);
        for (size_t i = 0; i < s->line_count; i++)
            kept[i] = keeps(e, &s->lines[i], listed);
        keep_headings(s, kept);
        if (e->lacks_environments)
            drop_uncited(s, kept);
    }
    free(listed);
    return kept;
}
