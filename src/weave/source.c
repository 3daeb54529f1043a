#include "weave/source.h"

#include <stdlib.h>
#include <string.h>

#include "support/lines.h"
#include "support/memory.h"
#include "support/words.h"

enum { DEEPEST_INPUT = 8 };

typedef struct reading {
    source *source;
    char *const *paths;
    size_t path_count;
    unsigned within;
    int part, chapter, labelled; /* the last is what a \label would name */
    int counts[PLACE_ANY];
} reading;

static bool ends_with(const char *string, const char *end)
{
    size_t length = strlen(string);
    return length >= strlen(end) &&
           strcmp(string + length - strlen(end), end) == 0;
}

char *source_next_between(const char **at, const char *opener,
                          const char *closer)
{
    const char *start = strstr(*at, opener);
    if (!start)
        return NULL;
    start += strlen(opener);
    const char *end = strstr(start, closer);
    if (!end)
        return NULL;
    *at = end + strlen(closer);
    return text_format("%.*s", (int)(end - start), start);
}

static void add_label(source *s, const char *prefix, const char *name,
                      int place)
{
    MEMORY_GROW(s->labels, s->label_count);
    s->labels[s->label_count++] = (source_label){
        text_format("%s%s", prefix, name), place, s->line_count - 1};
}

/* Chapters count within a part, and all else within a chapter. */
static void give_number(reading *r, source_place *p)
{
    int *n = r->counts;
    p->count = ++n[p->kind];
    if (p->kind <= PLACE_CHAPTER)
        for (place_kind k = p->kind + 1; k < PLACE_ANY; k++)
            n[k] = 0;
    char letter = (char)('A' + n[PLACE_PART] - 1);
    if (p->kind == PLACE_PART)
        snprintf(p->number, sizeof p->number, "%c", letter);
    else if (p->kind == PLACE_CHAPTER)
        snprintf(p->number, sizeof p->number, "%c%d", letter, p->count);
    else
        snprintf(p->number, sizeof p->number, "%c%d.%d", letter,
                 n[PLACE_CHAPTER], p->count);
}

static void find_place(reading *r, source_line *line)
{
    static const struct {
        const char *opener, *label; /* a prefix, if its argument is a label */
        place_kind kind;
        bool counted;
    } openers[] = {{"\\part{", NULL, PLACE_PART, true},
                   {"\\part*{", NULL, PLACE_PART, false},
                   {"\\chapter{", NULL, PLACE_CHAPTER, true},
                   {"\\unlettered{", NULL, PLACE_APPENDIX, false},
                   {"\\section{", NULL, PLACE_SECTION, true},
                   {"\\begin{eq}{", "", PLACE_EQUATION, true},
                   {"\\bookfigure{", "fig:", PLACE_FIGURE, true},
                   {"\\booktable{", "tab:", PLACE_TABLE, true},
                   {"\\begin{example}", NULL, PLACE_EXAMPLE, true},
                   {"\\exercise", NULL, PLACE_EXERCISE, true}};
    source *s = r->source;
    const char *at = line->text + strspn(line->text, " ");
    size_t i = 0;
    while (i < COUNT_OF(openers) && !string_starts_with(at, openers[i].opener))
        i++;
    if (i == COUNT_OF(openers))
        return;
    MEMORY_GROW(s->places, s->place_count);
    line->starts = (int)s->place_count++;
    source_place *p = &s->places[line->starts];
    *p = (source_place){openers[i].kind, .line = s->line_count - 1};
    char *name = source_next_between(&at, openers[i].opener, "}");
    if (p->kind == PLACE_EQUATION && name && string_starts_with(name, "5-"))
        snprintf(p->number, sizeof p->number, "%s", name);
    else if (openers[i].counted)
        give_number(r, p);
    if (openers[i].label && name)
        add_label(s, openers[i].label, name, line->starts);
    else
        r->labelled = line->starts;
    if (p->kind <= PLACE_APPENDIX)
        r->chapter = p->kind == PLACE_PART ? NOWHERE : line->starts;
    r->part = p->kind == PLACE_PART ? line->starts : r->part;
    free(name);
}

/* An appendix is known by its label, app:NAME. */
static void find_labels(reading *r, const source_line *line)
{
    const char *at = line->text;
    for (char *name; (name = source_next_between(&at, "\\label{", "}"));
         free(name)) {
        if (r->labelled == NOWHERE)
            continue;
        source_place *p = &r->source->places[r->labelled];
        add_label(r->source, "", name, r->labelled);
        if (p->kind == PLACE_APPENDIX && string_starts_with(name, "app:"))
            snprintf(p->number, sizeof p->number, "%s", name + strlen("app:"));
    }
}

/* The flag of the environment that this line begins or ends, or 0. */
static unsigned environment_flag(const char *line, const char *verb)
{
    static const struct {
        const char *name;
        unsigned flag;
    } environments[] = {{"program}", IN_PROGRAM},     {"extra}", IN_EXTRA},
                        {"exercises}", IN_EXERCISES}, {"summary}", IN_SUMMARY},
                        {"pitfall}", IN_PITFALL},     {"example}", IN_EXAMPLE}};
    line += strspn(line, " ");
    if (!string_starts_with(line, verb))
        return 0;
    for (size_t i = 0; i < COUNT_OF(environments); i++)
        if (string_starts_with(line + strlen(verb), environments[i].name))
            return environments[i].flag;
    return 0;
}

static void add_line(reading *r, const lines *in, const char *words,
                     line_role role)
{
    source *s = r->source;
    bool prose = role == ROLE_PROSE;
    unsigned begins = prose ? environment_flag(words, "\\begin{") : 0,
             ends = prose ? environment_flag(words, "\\end{") : 0;
    if ((begins | ends) & (IN_PROGRAM | IN_EXTRA))
        role = ROLE_MARKER;
    r->within |= begins;
    MEMORY_GROW(s->lines, s->line_count);
    source_line *line = &s->lines[s->line_count++];
    *line = (source_line){in->name, in->number, memory_copy_string(words),
                          role,     r->within,  .starts = NOWHERE};
    r->within &= ~ends;
    if (prose) {
        find_place(r, line);
        find_labels(r, line);
    }
    line->part = r->part;
    line->chapter = r->chapter;
}

/* Returns the role that the next line has, unless it says otherwise. */
static line_role add_noweb_line(reading *r, const lines *in, const char *words,
                                line_role role)
{
    if (role == ROLE_HIDDEN || strcmp(words, "\\interface") == 0) {
        add_line(r, in, words, ROLE_HIDDEN);
        return ROLE_HIDDEN;
    }
    if (string_starts_with(words, "<<") && ends_with(words, ">>=")) {
        add_line(r, in, words, ROLE_CHUNK);
        return ROLE_CODE;
    }
    if (*words != '@' || (words[1] && words[1] != ' ')) {
        add_line(r, in, words, role);
        return role;
    }
    bool has_prose = words[1] && !string_starts_with(words, "@ %def");
    add_line(r, in, has_prose ? "@" : words, ROLE_CHUNK_END);
    if (has_prose)
        add_line(r, in, words + 2, ROLE_PROSE);
    return ROLE_PROSE;
}

static bool read_file(reading *r, const char *path, int depth, failure *why);

static bool read_input(reading *r, const char *line, int depth, failure *why)
{
    char *name = source_next_between(&line, "\\input{", "}");
    char *end = name && strcmp(name, "chapters") == 0
                    ? text_format(".nw")
                    : text_format("/%s.tex", name ? name : "");
    bool ok = depth < DEEPEST_INPUT ||
              failure_set(why, FAILURE_BAD_INPUT, "\\input goes too deep");
    for (size_t i = 1; ok && i < r->path_count; i++)
        if (ends_with(r->paths[i], end))
            ok = read_file(r, r->paths[i], depth + 1, why);
    free(name);
    free(end);
    return ok;
}

static bool read_file(reading *r, const char *path, int depth, failure *why)
{
    lines in;
    text line = {0};
    line_role role = depth == 0 ? ROLE_FRAME : ROLE_PROSE;
    if (!lines_open(&in, path, why))
        return false;
    bool ok = true;
    while (ok && lines_next(&in, &line, why)) {
        const char *words = text_string(&line);
        if (ends_with(path, ".nw")) {
            role = add_noweb_line(r, &in, words, role);
        } else if (string_starts_with(words, "\\input{")) {
            add_line(r, &in, words, ROLE_FRAME);
            ok = read_input(r, words, depth, why);
        } else {
            add_line(r, &in, words, role);
        }
    }
    ok = ok && !in.failed;
    lines_close(&in);
    text_free(&line);
    return ok;
}

bool source_read(source *s, char *const *paths, size_t count, failure *why)
{
    reading r = {s, paths, count, 0, NOWHERE, NOWHERE, NOWHERE, {0}};
    *s = (source){0};
    return read_file(&r, paths[0], 0, why);
}

void source_free(source *s)
{
    for (size_t i = 0; i < s->line_count; i++)
        free(s->lines[i].text);
    for (size_t i = 0; i < s->label_count; i++)
        free(s->labels[i].name);
    free(s->lines);
    free(s->places);
    free(s->labels);
}

const source_label *source_label_named(const source *s, const char *name)
{
    for (size_t i = 0; i < s->label_count; i++)
        if (strcmp(s->labels[i].name, name) == 0)
            return &s->labels[i];
    return NULL;
}

const source_place *source_place_keyed(const source *s, const book_key *key)
{
    const source_place *best = NULL;
    for (const source_place *p = s->places; p < s->places + s->place_count; p++)
        if (book_key_names(key, p->kind, p->number) &&
            (!best || p->kind < best->kind))
            best = p;
    return best;
}
