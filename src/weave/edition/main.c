/* book-edition FOLDER EDITION PAPER NOTES SOURCE...: copies into the folder the
 * lines of each source that the edition keeps, with calls for the notes. It
 * adds choices.tex, which doc/edition.sty explains, and prints any warnings.
 * NOTES may be empty. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/display.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/words.h"
#include "weave/edition/edition.h"
#include "weave/edition/notes.h"

typedef struct job {
    const edition *edition;
    const char *folder, *paper;
    source source;
    bool *kept;
    notes notes;
    text remarks;
} job;

static bool has_label(const job *j, const char *name)
{
    const source_label *label = source_label_named(&j->source, name);
    return !label || j->kept[j->source.places[label->place].line];
}

static bool has_chunk(const job *j, const char *name)
{
    char *head = text_format("<<%s>>=", name);
    bool dropped = false, kept = false;
    for (size_t i = 0; i < j->source.line_count; i++) {
        if (strcmp(j->source.lines[i].text, head) != 0)
            continue;
        kept |= j->kept[i];
        dropped |= !j->kept[i];
    }
    free(head);
    return kept || !dropped;
}

/* The use of a chunk that is left out becomes a comment. */
static void add_code(const job *j, text *out, const char *code)
{
    const char *at = code;
    char *name = source_next_between(&at, "<<", ">>");
    if (name && !has_chunk(j, name))
        text_addf(out, "%.*s/* in the full book: %s */%s\n",
                  (int)(strstr(code, "<<") - code), code, name, at);
    else
        text_addf(out, "%s\n", code);
    free(name);
}

/* Takes "on page" off the end, if it is there. */
static void cut_on_page(text *out)
{
    static const char *const words[] = {"page", "on"};
    for (size_t i = 0; i < 2; i++) {
        size_t end = out->length, length = strlen(words[i]);
        while (end && strchr("~ \n", out->bytes[end - 1]))
            end--;
        if (end >= length &&
            string_starts_with(out->bytes + end - length, words[i]))
            out->bytes[out->length = end - length] = '\0';
    }
}

static void add_prose(const job *j, text *out, const char *words)
{
    const char *at = words;
    for (char *name; (name = source_next_between(&at, "\\pageref{", "}"));
         free(name)) {
        if (has_label(j, name))
            continue;
        text_add_bytes(out, words,
                       (size_t)(at - words) - strlen(name) -
                           strlen("\\pageref{}"));
        cut_on_page(out);
        text_add(out, "in the full book");
        words = at;
    }
    text_addf(out, "%s\n", words);
}

/* Every edition has the full book's numbers, which the program and labs cite.
 */
static void add_counters(const job *j, text *out, const source_line *line)
{
    const source_place *p = &j->source.places[line->starts];
    if (p->count && j->edition->lacks_environments)
        text_addf(out, "\\setcounter{%s}{%d}%%\n", book_place_name(p->kind),
                  p->count - 1);
}

/* The last line of an equation, or of a heading and its label. */
static size_t end_of(const source *s, const source_place *p)
{
    size_t i = p->line;
    for (int depth = 0; i + 1 < s->line_count; i++) {
        for (const char *c = s->lines[i].text; *c; c++)
            depth += (*c == '{') - (*c == '}');
        if (p->kind == PLACE_EQUATION
                ? string_starts_with(s->lines[i].text, "\\end{eq}")
                : depth == 0 &&
                      !string_starts_with(s->lines[i + 1].text, "\\label{"))
            break;
    }
    return i;
}

/* In lines. No equation or heading is longer, so the search can stop there. */
enum { LONGEST_PLACE = 100 };

static void add_line(const job *j, text *out, size_t i)
{
    const source_line *line = &j->source.lines[i];
    const char *paper = strstr(line->text, "a4paper");
    if (line->starts != NOWHERE)
        add_counters(j, out, line);
    if (line->role == ROLE_FRAME && paper)
        text_addf(out, "%.*s%s%s\n", (int)(paper - line->text), line->text,
                  j->paper, paper + strlen("a4"));
    else if (line->role == ROLE_CODE)
        add_code(j, out, line->text);
    else if (line->role == ROLE_PROSE)
        add_prose(j, out, line->text);
    else
        text_addf(out, "%s\n", line->text);
    for (size_t k = 0; k < j->notes.count; k++) {
        const source_place *p = j->notes.all[k].place;
        if (p->line <= i && i < p->line + LONGEST_PLACE &&
            end_of(&j->source, p) == i)
            text_addf(out, "\\fetch{note}{%zu}\n", k);
    }
}

static bool save(const job *j, const char *name, text *contents, failure *why)
{
    char *path = text_format("%s/%s", j->folder, name);
    bool ok = file_replace(path, text_string(contents), contents->length, why);
    free(path);
    text_free(contents);
    return ok;
}

/* doc/pure/srk.nw is copied as pure-srk.nw, and doc/back/x.tex as x.tex. */
static char *name_of_copy(const char *path)
{
    char *name = memory_copy_string(path), *slash = strrchr(name, '/');
    if (slash && strstr(slash, ".nw")) {
        *slash = '-';
        slash = strrchr(name, '/');
    }
    char *copy = memory_copy_string(slash ? slash + 1 : name);
    free(name);
    return copy;
}

static bool write_copy(const job *j, const char *path, failure *why)
{
    text out = {0};
    for (size_t i = 0; i < j->source.line_count; i++) {
        const source_line *line = &j->source.lines[i];
        if (line->file != path)
            continue;
        if (j->kept[i])
            add_line(j, &out, i);
        else if (line->role == ROLE_CHUNK && i && j->kept[i - 1] &&
                 !string_starts_with(line[-1].text, "\\end{eq}"))
            text_add(&out, "\n"); /* the chunk ended a paragraph */
    }
    char *name = name_of_copy(path);
    bool ok = save(j, name, &out, why);
    free(name);
    return ok;
}

static void add_note(job *j, text *out, size_t k)
{
    const note *n = &j->notes.all[k];
    const source_place *p = n->place;
    char *where = text_format("%s:%ld", j->notes.path, n->line);
    if (j->kept[p->line]) {
        text_addf(out, "\\computed{note}{%zu}{\\note{%s %s}{", k,
                  p->kind == PLACE_APPENDIX ? "the" : book_place_name(p->kind),
                  p->number);
        note_add_latex(out, n->words.bytes, where, &j->remarks);
        text_add(out, "}}\n");
    } else {
        text_addf(&j->remarks,
                  "%s: the %s edition has no %s %s, so this note is left out\n",
                  where, j->edition->name, book_place_name(p->kind), p->number);
    }
    free(where);
}

static bool write_choices(job *j, failure *why)
{
    text out = {0};
    text_addf(&out, "\\edition{%s}{%s}\n", j->edition->name, j->paper);
    for (size_t i = 0; i < j->source.label_count; i++) {
        const source_label *label = &j->source.labels[i];
        if (!has_label(j, label->name))
            text_addf(&out, "\\leftout{%s}{%s}\n", label->name,
                      j->source.places[label->place].number);
    }
    for (size_t k = 0; k < j->notes.count; k++)
        add_note(j, &out, k);
    return save(j, "choices.tex", &out, why);
}

static bool choose_paper(job *j, const char *typed, failure *why)
{
    if (strcasecmp(typed, "a4") == 0)
        j->paper = "a4";
    else if (strcasecmp(typed, "letter") == 0)
        j->paper = "letter";
    return j->paper ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "there is no PAPER \"%.80s\"; choose a4 or letter",
                       typed);
}

static void print_lines(FILE *to, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, false);
    for (const char *s = safe.bytes; *s; s += *s == '\n') {
        int length = (int)strcspn(s, "\n");
        fprintf(to, "book-edition: %.*s\n", length, s);
        s += length;
    }
    text_free(&safe);
}

int main(int argc, char **argv)
{
    if (argc < 6) {
        fputs("usage: book-edition FOLDER EDITION PAPER NOTES SOURCE...\n",
              stderr);
        return FAILURE_BAD_INPUT;
    }
    failure why = {0};
    job j = {edition_named(argv[2], &why), argv[1], .paper = NULL};
    bool ok = j.edition && choose_paper(&j, argv[3], &why) &&
              source_read(&j.source, argv + 5, (size_t)argc - 5, &why);
    j.kept = ok ? edition_choose(j.edition, &j.source, &why) : NULL;
    ok = j.kept &&
         (!*argv[4] || notes_read(&j.notes, argv[4], &j.source, &why)) &&
         write_choices(&j, &why);
    for (int i = 5; ok && i < argc; i++)
        ok = write_copy(&j, argv[i], &why);
    if (ok)
        print_lines(stdout, text_string(&j.remarks));
    else
        print_lines(stderr, why.message);
    text_free(&j.remarks);
    notes_free(&j.notes);
    free(j.kept);
    source_free(&j.source);
    return ok ? 0 : (int)why.kind;
}
