/* The commands that read on by their own rules: definitions, environments,
 * displays and choices. */
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "weave/text/converter.h"

/* [count][default]{body} */
static definition read_definition(converter *c, const char **s)
{
    char *count = converter_read_optional(s);
    definition d = {.arguments = count ? (int)strtol(count, NULL, 10) : 0};
    d.optional = converter_read_optional(s);
    d.body = converter_read_argument(c, s);
    free(count);
    return d;
}

static void new_command(converter *c, const char *kind, const char **s)
{
    char *name = converter_read_argument(c, s);
    macro_define(c, kind, name + (*name == '\\'), read_definition(c, s));
    free(name);
}

/* One that macros.tex has defined stays as it is there. */
static void new_environment(converter *c, const char **s)
{
    char *name = converter_read_argument(c, s);
    definition begin = read_definition(c, s), end = read_definition(c, s);
    bool known = macro_named(c, "begin", name);
    macro_define(c, known ? "unused" : "begin", name, begin);
    macro_define(c, known ? "unused" : "end", name, end);
    free(name);
}

static void read_display(converter *c, const char *number, const char *closer,
                         const char **s)
{
    char *latex = converter_read_until(c, s, closer);
    maths_add_display(c, BLOCK_DISPLAY, number, latex);
    free(latex);
}

static void environment(converter *c, const char *verb, const char **s)
{
    char *name = converter_read_argument(c, s);
    const definition *d = macro_named(c, verb, name);
    if (d) {
        char *expansion = macro_substitute(c, d, s);
        converter_run(c, expansion);
        free(expansion);
    } else if (strcmp(name, "eq") == 0 && c->place != NOWHERE) {
        free(converter_read_argument(c, s));
        free(converter_read_argument(c, s));
        read_display(c, c->source->places[c->place].number, "\\end{eq}", s);
    } else if (strcmp(verb, "begin") == 0) {
        converter_fault(c, "the environment %s is not known", name);
    }
    free(name);
}

bool converter_run_structure(converter *c, const char *name, const char **s)
{
    if (strcmp(name, "newcommand") == 0)
        new_command(c, "text", s);
    else if (strcmp(name, "mathcommand") == 0)
        new_command(c, "maths", s);
    else if (strcmp(name, "newenvironment") == 0)
        new_environment(c, s);
    else if (strcmp(name, "begin") == 0 || strcmp(name, "end") == 0)
        environment(c, name, s);
    else if (strcmp(name, "[") == 0)
        read_display(c, "", "\\]", s);
    else if (strcmp(name, "cmidrule") == 0) /* (lr){2-4} */
        free(source_next_between(s, "{", "}"));
    else
        return false;
    return true;
}

static char *fetch(converter *c, const char *kind, char *name)
{
    for (char *s = name; (s = strchr(s, '\n'));) { /* as TeX reads a space */
        const char *rest = s + 1 + strspn(s + 1, " ");
        memmove(s + 1, rest, strlen(rest) + 1);
        *s = ' ';
    }
    const definition *d = macro_named(c, kind, name);
    if (!d)
        converter_fault(c, "no %s is called %s", kind, name);
    return memory_copy_string(d ? d->body : "?");
}

static char *choose(converter *c, bool first, const char **s)
{
    char *one = converter_read_argument(c, s),
         *other = converter_read_argument(c, s);
    free(first ? other : one);
    return first ? one : other;
}

char *converter_look_up(converter *c, const char *name, const char **s)
{
    char *a = NULL, *b = NULL, *result = NULL;
    if (strcmp(name, "fetch") == 0) {
        a = converter_read_argument(c, s);
        b = converter_read_argument(c, s);
        result = fetch(c, a, b);
    } else if (strcmp(name, "when") == 0) {
        a = converter_read_argument(c, s);
        b = fetch(c, "fact", a);
        result = choose(c, strcmp(b, "1") == 0, s);
    } else if (strcmp(name, "@ifcomputed") == 0) {
        a = converter_read_argument(c, s);
        b = converter_read_argument(c, s);
        result = choose(c, macro_named(c, a, b), s);
    } else if (strcmp(name, "@ifempty") == 0) {
        a = converter_read_argument(c, s);
        result = choose(c, !*a, s);
    }
    free(a);
    free(b);
    return result;
}
