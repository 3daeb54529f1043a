/* Reading LaTeX, and expanding its macros. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/words.h"
#include "weave/text/converter.h"

enum { DEEPEST_MACRO = 64, MOST_ARGUMENTS = 9 };

/* The script has one line for each of the source's. */
void converter_fault(converter *c, const char *format, ...)
{
    size_t line = 0;
    for (const char *s = c->script; s && s < c->at; s++)
        line += *s == '\n';
    if (c->script && line < c->source->line_count)
        text_addf(&c->faults, "%s:%ld: ", c->source->lines[line].file,
                  c->source->lines[line].number);
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&c->faults, format, arguments);
    va_end(arguments);
    text_add(&c->faults, "\n");
}

void macro_define(converter *c, const char *kind, const char *name,
                  definition d)
{
    d.key = text_format("%s %s", kind, name);
    MEMORY_GROW(c->definitions, c->definition_count);
    c->definitions[c->definition_count++] = d;
}

const definition *macro_named(const converter *c, const char *kind,
                              const char *name)
{
    size_t length = strlen(kind);
    for (size_t i = c->definition_count; i-- > 0;) {
        const char *key = c->definitions[i].key;
        if (*key == *kind && string_starts_with(key, kind) &&
            key[length] == ' ' && strcmp(key + length + 1, name) == 0)
            return &c->definitions[i];
    }
    return NULL;
}

static void skip_comment(const char **s)
{
    *s += strcspn(*s, "\n");
    *s += **s != '\0';
    *s += strspn(*s, " ");
}

char *converter_read_name(const char **s)
{
    const char *start = *s;
    while (isalpha((unsigned char)**s) || (**s == '@' && *s == start))
        ++*s;
    if (*s == start)
        *s += **s != '\0';
    else
        *s += **s == '*' && (*s)[1] == '{';
    return text_format("%.*s", (int)(*s - start), *start == '\n' ? " " : start);
}

/* Up to the closer that is outside all braces, without comments. */
char *converter_read_until(converter *c, const char **s, const char *closer)
{
    text inside = {0};
    int depth = 0;
    while (**s && (depth > 0 || !string_starts_with(*s, closer))) {
        size_t length = **s == '\\' && (*s)[1] ? 2 : 1;
        if (**s == '%') {
            skip_comment(s);
            continue;
        }
        depth += (**s == '{') - (**s == '}');
        text_add_bytes(&inside, *s, length);
        *s += length;
    }
    if (**s)
        *s += strlen(closer);
    else
        converter_fault(c, "%s is missing", closer);
    return text_take(&inside);
}

char *converter_read_argument(converter *c, const char **s)
{
    *s += strspn(*s, " \n");
    while (**s == '%') {
        skip_comment(s);
        *s += strspn(*s, " \n");
    }
    const char *start = *s;
    if (!**s)
        converter_fault(c, "an argument is missing");
    else if (*(*s)++ == '{')
        return converter_read_until(c, s, "}");
    else if (*start == '\\')
        free(converter_read_name(s));
    return text_format("%.*s", (int)(*s - start), start);
}

char *converter_read_optional(const char **s)
{
    return **s == '[' && (*s)[1] != '[' ? source_next_between(s, "[", "]")
                                        : NULL;
}

char *macro_substitute(converter *c, const definition *d, const char **s)
{
    char *argument[MOST_ARGUMENTS] = {0};
    text out = {0};
    int count = d->arguments < MOST_ARGUMENTS ? d->arguments : MOST_ARGUMENTS;
    for (int i = 0; i < count; i++) {
        bool optional = i == 0 && d->optional;
        argument[i] = optional ? converter_read_optional(s)
                               : converter_read_argument(c, s);
        if (optional && !argument[i])
            argument[i] = memory_copy_string(d->optional);
    }
    for (const char *b = d->body; *b; b++) {
        if (*b == '#' && b[1] >= '1' && b[1] < '1' + count)
            text_add(&out, argument[*++b - '1']);
        else
            text_add_bytes(&out, b, 1);
    }
    for (int i = 0; i < count; i++)
        free(argument[i]);
    return text_take(&out);
}

static void convert_macro(converter *c, const char **s)
{
    char *name = converter_read_name(s);
    const definition *d = macro_named(c, "text", name);
    if (isalpha((unsigned char)*name))
        *s += strspn(*s, " ");
    char *expansion =
        d ? macro_substitute(c, d, s) : converter_look_up(c, name, s);
    if (expansion)
        converter_run(c, expansion);
    else if (!converter_run_primitive(c, name, s))
        converter_fault(c, "\\%s is not known", name);
    free(expansion);
    free(name);
}

/* noweb's [[code]], which ends at the last of a run of brackets. */
static void convert_quoted_code(converter *c, const char **s)
{
    const char *start = *s + 2, *end = strstr(start, "]]");
    if (!end) {
        converter_fault(c, "]] is missing");
        *s = start;
        return;
    }
    while (end[2] == ']')
        end++;
    for (const char *at = start; at < end; at++)
        block_add_mark(c, (char)(*at == '\n' ? ' ' : *at));
    *s = end + 2;
}

static bool convert_ligature(converter *c, const char **s)
{
    static const char *const ligatures[][2] = {
        {"---", "—"}, {"--", "–"}, {"``", "“"}, {"''", "”"}, {"`", "‘"}};
    for (size_t i = 0; !c->typewriter && i < COUNT_OF(ligatures); i++) {
        if (string_starts_with(*s, ligatures[i][0])) {
            block_add_words(c, ligatures[i][1]);
            *s += strlen(ligatures[i][0]);
            return true;
        }
    }
    return false;
}

static void convert_character(converter *c, const char **s)
{
    char letter = *(*s)++;
    if (letter == '\\') {
        convert_macro(c, s);
    } else if (letter == '$') {
        char *latex = converter_read_until(c, s, "$");
        maths_add(c, latex);
        free(latex);
    } else if (letter == '%') {
        skip_comment(s);
        if (**s == '\n' && !c->in_table)
            block_end(c);
    } else if (letter == '\n' && (*s)[strspn(*s, " ")] == '\n' &&
               !c->in_table) {
        block_end(c);
    } else if (isspace((unsigned char)letter)) {
        block_add_space(c);
    } else if (letter == '&' && c->in_table) {
        block_add_words(c, "\t");
    } else if (strchr("&#^_", letter)) {
        converter_fault(c, "%c is out of place", letter);
    } else if (!strchr("{}", letter)) {
        block_add_mark(c, (char)(letter == '~' ? MARK_TIE : letter));
    }
}

void converter_run(converter *c, const char *latex)
{
    if (++c->depth > DEEPEST_MACRO)
        converter_fault(c, "a macro expands for ever");
    for (const char *s = latex; *s && c->depth <= DEEPEST_MACRO;) {
        c->at = c->depth == 1 ? s : c->at;
        if (string_starts_with(s, "[["))
            convert_quoted_code(c, &s);
        else if (!convert_ligature(c, &s))
            convert_character(c, &s);
    }
    c->depth--;
}

char *converter_run_apart(converter *c, const char *latex)
{
    text outer = c->words;
    char kind = c->kind;
    c->words = (text){0};
    c->kind = BLOCK_PARAGRAPH;
    converter_run(c, latex);
    char *words = text_take(&c->words);
    c->words = outer;
    c->kind = kind;
    return words;
}
