/* The commands from which macros.tex builds the rest. Each is given its
 * arguments unexpanded. */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "support/memory.h"
#include "support/words.h"
#include "weave/text/converter.h"

typedef char *const *arguments;

static const source_place *current_place(const converter *c)
{
    static const source_place none = {.kind = PLACE_SECTION};
    return c->place == NOWHERE ? &none : &c->source->places[c->place];
}

static void computed(converter *c, arguments a)
{
    macro_define(c, a[0], a[1], (definition){.body = memory_copy_string(a[2])});
}

static void paragraph(converter *c, arguments a)
{
    (void)a;
    block_end(c);
}

static void begin_block(converter *c, arguments a)
{
    block_begin(c, *a[0], "");
}

/* The script has this before whatever is numbered. */
static void place(converter *c, arguments a)
{
    c->place = (int)strtol(a[0], NULL, 10);
    const source_place *p = current_place(c);
    block_end(c);
    if (p->kind > PLACE_SECTION)
        block_whole(c, BLOCK_PLACE, (int)p->kind, p->number, "");
}

static void number(converter *c, arguments a)
{
    (void)a;
    block_add_words(c, current_place(c)->number);
}

static void add_unit(converter *c, const source_place *p, const char *latex)
{
    block_end(c);
    char *title = converter_run_apart(c, latex);
    block_whole(c, BLOCK_UNIT, (int)p->kind, p->number, title);
    c->unit_end = c->out.length;
    free(title);
}

static void unit(converter *c, arguments a)
{
    add_unit(c, current_place(c), a[0]);
}

/* A section that has only its chapter's number. */
static void unnumbered_unit(converter *c, arguments a)
{
    source_place p = *current_place(c);
    p.kind = PLACE_SECTION;
    p.number[strcspn(p.number, ".")] = '\0';
    add_unit(c, &p, a[0]);
}

/* Forgets all since the last heading. */
static void instead(converter *c, arguments a)
{
    block_end(c);
    if (c->out.bytes)
        c->out.bytes[c->out.length = c->unit_end] = '\0';
    converter_run(c, a[0]);
}

static void reference(converter *c, arguments a)
{
    const source_label *label = source_label_named(c->source, a[0]);
    if (label)
        block_add_words(c, c->source->places[label->place].number);
    else
        converter_fault(c, "there is no label %s", a[0]);
}

/* "on page 12" becomes the name of the place. */
static void page_reference(converter *c, arguments a)
{
    static const char before[] = {'o', 'n', ' ',      'p', 'a',
                                  'g', 'e', MARK_TIE, '\0'};
    const source_label *label = source_label_named(c->source, a[0]);
    size_t length = strlen(before);
    if (!label || c->words.length < length ||
        strcmp(c->words.bytes + c->words.length - length, before) != 0) {
        converter_fault(
            c, "write on page~\\pageref{LABEL}, with a label that exists");
        return;
    }
    const source_place *p = &c->source->places[label->place];
    c->words.bytes[c->words.length -= length] = '\0';
    if (p->kind == PLACE_APPENDIX)
        text_addf(&c->words, "(eoslab book %s)", p->number);
    else
        text_addf(&c->words, "at %s%c%s", book_place_name(p->kind), MARK_TIE,
                  p->number);
}

static void strong(converter *c, arguments a)
{
    block_add_mark(c, MARK_STRONG);
    converter_run(c, a[0]);
    block_add_mark(c, MARK_STRONG_END);
}

static void typewriter(converter *c, arguments a)
{
    bool was = c->typewriter;
    c->typewriter = true;
    converter_run(c, a[0]);
    c->typewriter = was;
}

static void verbatim(converter *c, arguments a)
{
    for (const char *s = a[0]; *s; s++) {
        if (*s == ' ' || *s == '\n')
            block_add_space(c);
        else
            block_add_mark(c, *s);
    }
}

static void character(converter *c, arguments a)
{
    block_add_mark(c, (char)strtol(a[0], NULL, 10));
}

static void accent(converter *c, arguments a)
{
    char *letter = converter_run_apart(c, a[0]),
         *both = text_format("%s%s", letter, a[1]),
         *joined = (char *)utf8proc_NFC((const utf8proc_uint8_t *)both);
    block_add_words(c, joined ? joined : letter);
    free(letter);
    free(both);
    free(joined);
}

/* An index's entry may be SORTED@PRINTED, and have levels parted by !. */
static void term(converter *c, arguments a)
{
    char *words = a[0];
    words[strcspn(words, "@$\\|")] = '\0';
    for (char *s = words; (s = strpbrk(s, "!\n"));)
        *s = ' ';
    block_whole(c, BLOCK_TERM, 0, "", words);
}

static void maths(converter *c, arguments a)
{
    maths_add(c, a[0]);
}

static void worked(converter *c, arguments a)
{
    maths_add_display(c, BLOCK_WORKED, "", a[0]);
}

static void begin_list(converter *c, arguments a)
{
    block_end(c);
    if (c->list_count == DEEPEST_LIST) {
        converter_fault(c, "lists are nested too deeply");
        return;
    }
    c->lists[c->list_count++] = (list){c->indent, 0, *a[0]};
    c->indent += (int)strtol(a[1], NULL, 10);
}

static void end_list(converter *c, arguments a)
{
    (void)a;
    block_end(c);
    if (c->list_count)
        c->indent = c->lists[--c->list_count].indent;
}

static void item(converter *c, arguments a)
{
    list none = {0}, *l = c->list_count ? &c->lists[c->list_count - 1] : &none;
    char *count = text_format("%d.", ++l->items);
    const char *bullet = l->style == '*' ? "•" : "";
    block_begin(c, l->style == '-' ? BLOCK_ITEM : BLOCK_PARAGRAPH,
                l->style == '1' ? count : bullet);
    if (*a[0])
        strong(c, a);
    block_add_space(c);
    free(count);
}

static void begin_table(converter *c, arguments a)
{
    text columns = {0};
    for (const char *s = a[0]; *s;) {
        if (*s == '{') {
            free(converter_read_argument(c, &s));
            continue;
        }
        if (strchr("lcrp", *s))
            text_add(&columns, *s == 'r' ? "r" : "l");
        s++;
    }
    block_begin(c, BLOCK_TABLE, text_string(&columns));
    block_end(c);
    c->in_table = true;
    text_free(&columns);
}

static void end_table(converter *c, arguments a)
{
    (void)a;
    block_end(c);
    c->in_table = false;
}

static void rule(converter *c, arguments a)
{
    (void)a;
    block_end(c);
    block_whole(c, BLOCK_RULE, 0, "", "");
}

/* Said in each column, so that a narrow screen may part them. */
static void multicolumn(converter *c, arguments a)
{
    long count = strtol(a[0], NULL, 10);
    for (long i = 0; i < count && i < 99; i++) {
        block_add_words(c, i ? "\t" : "");
        converter_run(c, a[2]);
    }
}

static void save(converter *c, arguments a)
{
    text_addf(&c->saved, "%s ", a[0]);
}

static void save_number(converter *c, arguments a)
{
    (void)a;
    text_addf(&c->saved, "\\item[%s]", current_place(c)->number);
}

static void saved(converter *c, arguments a)
{
    char *latex = text_take(&c->saved);
    (void)a;
    converter_run(c, latex);
    free(latex);
}

/* The script has this in place of the chunk that starts on that line. */
static void chunk(converter *c, arguments a)
{
    const source *s = c->source;
    size_t i = strtoul(a[0], NULL, 10);
    const char *head = s->lines[i].text;
    char *name = text_format("%.*s", (int)strlen(head) - 5, head + 2);
    block_begin(c, BLOCK_CHUNK, "");
    converter_run(c, name);
    free(name);
    block_end(c);
    while (++i < s->line_count && s->lines[i].role == ROLE_CODE) {
        const char *code = s->lines[i].text, *at = code;
        block_begin(c, BLOCK_CODE, " ");
        for (; (name = source_next_between(&at, "<<", ">>")); code = at) {
            text_add_bytes(&c->words, code,
                           (size_t)(strstr(code, "<<") - code));
            block_add_words(c, "⟨");
            converter_run(c, name);
            block_add_words(c, "⟩");
            free(name);
        }
        block_add_words(c, code);
    }
    block_end(c);
}

/* The worksheets that the chapters do not print. */
static void hidden_worksheets(converter *c, arguments a)
{
    text sheets = {0};
    bool inside = false;
    (void)a;
    for (size_t i = 0; i < c->source->line_count; i++) {
        const source_line *line = &c->source->lines[i];
        inside |= line->role == ROLE_HIDDEN &&
                  string_starts_with(line->text, "\\begin{worksheet}");
        if (inside)
            text_addf(&sheets, "%s\n", line->text);
        inside &= !string_starts_with(line->text, "\\end{worksheet}");
    }
    converter_run(c, text_string(&sheets));
    text_free(&sheets);
}

bool converter_run_primitive(converter *c, const char *name, const char **s)
{
    static const struct {
        const char *name;
        int count;
        void (*run)(converter *c, arguments a);
    } primitives[] = {
        {"computed", 3, computed},
        {"par", 0, paragraph},
        {"ref", 1, reference},
        {"pageref", 1, page_reference},
        {"ensuremath", 1, maths},
        {"multicolumn", 3, multicolumn},
        {"midrule", 0, rule},
        {"interfaces", 0, hidden_worksheets},
        {"@block", 1, begin_block},
        {"@place", 1, place},
        {"@number", 0, number},
        {"@unit", 1, unit},
        {"@unnumbered", 1, unnumbered_unit},
        {"@instead", 1, instead},
        {"@strong", 1, strong},
        {"@typewriter", 1, typewriter},
        {"@verbatim", 1, verbatim},
        {"@character", 1, character},
        {"@accent", 2, accent},
        {"@term", 1, term},
        {"@worked", 1, worked},
        {"@list", 2, begin_list},
        {"@endlist", 0, end_list},
        {"@item", 1, item},
        {"@table", 1, begin_table},
        {"@endtable", 0, end_table},
        {"@save", 1, save},
        {"@savenumber", 0, save_number},
        {"@saved", 0, saved},
        {"@chunk", 1, chunk},
    };
    for (size_t i = 0; i < COUNT_OF(primitives); i++) {
        if (strcmp(primitives[i].name, name) != 0)
            continue;
        char *a[3] = {0};
        for (int k = 0; k < primitives[i].count; k++)
            a[k] = converter_read_argument(c, s);
        primitives[i].run(c, a);
        for (size_t k = 0; k < COUNT_OF(a); k++)
            free(a[k]);
        return true;
    }
    return converter_run_structure(c, name, s);
}
