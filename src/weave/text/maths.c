/* Mathematics: its macros are expanded and its lines parted here, and
 * formula/render.c sets each. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "formula/render.h"
#include "support/display.h"
#include "support/names.h"
#include "support/words.h"
#include "weave/text/converter.h"

enum { DEEPEST_MACRO = 32, UNBROKEN_COLUMNS = 24, SHARED_LINE_COLUMNS = 46 };

/* \text{...}, with what it holds made into plain UTF-8. */
static void add_text(converter *c, text *out, const char **s)
{
    char *latex = converter_read_argument(c, s),
         *words = converter_run_apart(c, latex);
    bool ascii = false;
    text_add(out, "\\text{");
    for (const char *w = words; *w; w++) {
        ascii = *w == MARK_ASCII || (ascii && *w != MARK_MATHS_END);
        if (!ascii && (*w == MARK_TIE || (unsigned char)*w >= ' '))
            text_add_bytes(out, *w == MARK_TIE ? " " : w, 1);
    }
    text_add(out, "}");
    free(latex);
    free(words);
}

static void expand(converter *c, text *out, const char *s, int depth)
{
    while (*s && depth < DEEPEST_MACRO) {
        if (*s != '\\') {
            text_add_bytes(out, *s == '\n' || *s == '~' ? " " : s, 1);
            s++;
            continue;
        }
        s++;
        char *name = converter_read_name(&s);
        const definition *d = macro_named(c, "maths", name);
        char *expansion =
            d ? macro_substitute(c, d, &s) : converter_look_up(c, name, &s);
        if (expansion) { /* spaces keep it from running into a macro's name */
            text_add(out, " ");
            expand(c, out, expansion, depth + 1);
            text_add(out, isalpha((unsigned char)*s) ? " " : "");
        } else if (strcmp(name, "text") == 0) {
            add_text(c, out, &s);
        } else {
            text_addf(out, "\\%s", name);
        }
        free(expansion);
        free(name);
    }
}

/* Whether a line may break at this space: only beside a sign. */
static bool is_beside_sign(const char *line, const char *space)
{
    return (space > line && space[-1] == ',') ||
           (space[1] && strchr("=+-<>", space[1])) ||
           string_starts_with(space + 1, "−") ||
           string_starts_with(space + 1, "≈");
}

static void add_tied(text *out, const char *line)
{
    bool is_long = display_columns(line) > UNBROKEN_COLUMNS;
    int depth = 0;
    for (const char *s = line; *s; s++) {
        depth += (*s == '(' || *s == '[') - (*s == ')' || *s == ']');
        bool tie = *s == ' ' && !(is_long && !depth && is_beside_sign(line, s));
        text_addf(out, "%c", tie ? MARK_TIE : *s);
    }
}

/* 5.8 * 10^(-7) becomes 5.8e-7, as it would be typed. */
static void shorten_powers(text *ascii)
{
    static const char power[] = " * 10^(-", digits[] = "0123456789";
    char *old = text_take(ascii);
    const char *s = old;
    for (const char *at; (at = strstr(s, power));) {
        const char *start = at, *exponent = at + strlen(power);
        size_t length = strspn(exponent, digits);
        while (start > old &&
               (isdigit((unsigned char)start[-1]) || start[-1] == '.'))
            start--;
        bool is_number = start < at && exponent[length] == ')' &&
                         (start == old || strchr(" (-", start[-1]));
        text_add_bytes(ascii, s, (size_t)((is_number ? at : exponent) - s));
        if (is_number)
            text_addf(ascii, "e-%.*s", (int)length, exponent);
        s = exponent + (is_number ? length + 1 : 0);
    }
    text_add(ascii, s);
    free(old);
}

/* Sets it in both notations. Any stop at its end belongs to the sentence. */
static bool set(const char *latex, size_t length, text both[2])
{
    char *copy = text_format("%.*s", (int)length, latex);
    char *closer = strstr(copy, "\\end{aligned}");
    if (closer)
        memset(closer, ' ', strlen("\\end{aligned}"));
    char *s = string_trim(copy);
    char stop[2] = "", *end = s + strlen(s);
    if (end > s && strchr(".,;", end[-1]) &&
        (end == s + 1 || end[-2] != '\\')) {
        *stop = end[-1];
        end[-1] = '\0';
    }
    bool ok = render_as_typeset(&both[0], s, NOTATION_UNICODE) &&
              render_as_typeset(&both[1], s, NOTATION_ASCII);
    shorten_powers(&both[1]);
    text_add(&both[0], ok ? stop : "");
    text_add(&both[1], ok ? stop : "");
    free(copy);
    return ok;
}

static void add_both(converter *c, text both[2], bool tied)
{
    for (int i = 0; i < 2; i++) {
        block_add_mark(c, i == 0 ? MARK_MATHS : MARK_ASCII);
        if (tied)
            add_tied(&c->words, text_string(&both[i]));
        else
            text_add(&c->words, text_string(&both[i]));
        text_free(&both[i]);
    }
    block_add_mark(c, MARK_MATHS_END);
}

static void set_or_fault(converter *c, const char *latex, text both[2])
{
    if (set(latex, strlen(latex), both))
        return;
    converter_fault(c, "cannot set the mathematics %s", latex);
    text_add(&both[0], latex);
    text_add(&both[1], latex);
}

void maths_add(converter *c, const char *latex)
{
    text expanded = {0}, both[2] = {{0}, {0}};
    expand(c, &expanded, latex, 0);
    set_or_fault(c, text_string(&expanded), both);
    add_both(c, both, true);
    text_free(&expanded);
}

/* The next \qquad, or \\ before a row that does not just go on with a sum or a
 * product. The end of the string if there is neither. */
static const char *next_parting(const char *s)
{
    for (char before = 0; *s; s++) {
        const char *row = s + 2;
        if (string_starts_with(s, "\\qquad"))
            return s;
        if (!string_starts_with(s, "\\\\")) {
            before = (char)(*s == ' ' ? before : *s);
            continue;
        }
        latex_skip_layout(&row);
        if (before == ',' ||
            (!strchr("+-", *row) && !string_starts_with(row, "\\times")))
            return s;
        s++;
    }
    return s;
}

void maths_add_display(converter *c, char kind, const char *number,
                       const char *latex)
{
    text expanded = {0}, both[2] = {{0}, {0}};
    expand(c, &expanded, latex, 0);
    const char *s = text_string(&expanded), *end = s;
    int used = 0; /* columns of the last line, if another part may share it */
    block_begin(c, kind, number);
    while (*s) {
        end = next_parting(end);
        bool beside = string_starts_with(end, "\\qquad");
        const char *parting = beside ? "\\qquad" : "\\\\";
        const char *after = *end ? end + strlen(parting) : end;
        if (!*end) {
            set_or_fault(c, s, both);
        } else if (!set(s, (size_t)(end - s), both)) { /* a bracket is open */
            end = after;
            continue;
        }
        int width = display_width(text_string(&both[1]), both[1].length);
        bool shares = used && used + width <= SHARED_LINE_COLUMNS;
        if (width && c->words.length)
            block_add_words(c, shares ? "    " : "\t");
        if (!shares)
            used = 0;
        used = beside ? used + width + 4 : 0;
        if (width)
            add_both(c, both, false);
        text_free(&both[0]);
        text_free(&both[1]);
        s = end = after;
    }
    block_end(c);
    text_free(&expanded);
}
